set xlabel "levels allowed"
set ylabel "agony" offset 0, 0
set yrange [0:*]
left = 96
set offsets 0.2, 0.2, 0, 0
set autoscale xfix
set xtics 1 + length[1] / 12
