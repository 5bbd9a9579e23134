eval canvas(900, 480)
eval categories
set yrange [0:*]
set offsets 0, 0, 1, 0
set arrow from graph 0, first 1 to graph 1, first 1 nohead dashtype 2 linecolor rgb "#555555"
set ylabel "LEMON's time / pd-u's time"
set xlabel "graph"
p = 1
eval dots
