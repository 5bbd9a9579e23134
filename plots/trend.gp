below = 130
set xrange [0.5:categories + 0.5]
named = "for [i = categories:1:-ceil(categories / 12.)]"
set xtics ()
set @named xtics add ("" i)
# As the tics' own labels, names would be read as formats.
each(p) = "set " . named . " label category[i] at first i, graph 0 rotate by 90 right offset 0, -0.5"
set offsets 0, 0, 0.05, 0.05
set ylabel "relative to the first run"
