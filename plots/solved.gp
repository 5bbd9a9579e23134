form = "steps"
set logscale x
stats $data using 1:2 nooutput
set xrange [STATS_min_x / 1.3:STATS_max_x]
eval log_tics(STATS_min_x / 1.3, STATS_max_x)
set yrange [0:STATS_max_y * 1.03]
set ytics ceil(STATS_max_y / 6.)
set xlabel "time (s)"
set ylabel "graphs solved"
