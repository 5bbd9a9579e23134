form = "boxes"
set xrange [0.5:5.5]
set yrange [0:100]
set xtics 1
set ytics 20
set xlabel "fifth in the first snapshot (1 is the lowest)"
set ylabel "its vertices (%)"
