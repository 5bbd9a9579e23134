set logscale x 2
stats $data using 1:2 nooutput
set xrange [0.9:STATS_max_x * 1.1]
set yrange [0:STATS_max_y * 1.15]
set xlabel "threads"
set ylabel "speed-up over one thread"
