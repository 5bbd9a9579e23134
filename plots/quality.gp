form = "points"
set logscale x
stats $data using 1:3 nooutput
set xrange [STATS_min_x / 1.6:STATS_max_x * 1.6]
eval log_tics(STATS_min_x / 1.6, STATS_max_x * 1.6)
gap = STATS_min_y < 0.999 ? 1 - STATS_min_y : 0.01
set yrange [1 - 1.08 * gap:1 + 0.05 * gap]
set xlabel "time (s)"
set ylabel "share of the optimum"
left = 90
