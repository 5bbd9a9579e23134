form = "dots"
set logscale x
stats $data using 3:4 nooutput
decades = log10(STATS_max_y / STATS_min_x)
set xtics decades > 4 ? 100 : 10
set xlabel "time to solve (s)"
