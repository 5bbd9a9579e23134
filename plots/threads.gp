eval canvas(900, 460)
set logscale x 2
set offsets graph 0.03, graph 0.03, 0.1, 0.1
set autoscale xfix
set xlabel "threads"
set ylabel "speed-up (time on one thread / time)"
p = 1
eval lines
