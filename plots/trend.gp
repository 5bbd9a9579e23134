below = 130
set xrange [0.5:categories + 0.5]
set xtics () rotate by 90 right
set for [i = categories:1:-ceil(categories / 12.)] xtics add (category[i] i)
set offsets 0, 0, 0.05, 0.05
set ylabel "relative to the first run"
