form = "steps"
set logscale x
stats $data using 1 nooutput
set xrange [1:STATS_max]
eval log_tics(1, STATS_max)
set yrange [0:1.03]
set ytics 0.2
set xlabel "time / best time"
set ylabel "share of graphs solved"
