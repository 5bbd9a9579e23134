eval canvas(900, 420)
eval categories
set yrange [*:1.005]
set offsets 0, 0, 0, 0.01
set ylabel "edges kept / maximum"
set xlabel "graph"
p = 1
eval dots
