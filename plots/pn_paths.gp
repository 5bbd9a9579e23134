set logscale xy
set xtics (1, 2, 3, 6, 10, 20, 50, 100, 300, 1000)
set xlabel "length (edges)"
set ylabel "pn-paths"
set yrange [0.7:*]
set format y "%.0s%c"
