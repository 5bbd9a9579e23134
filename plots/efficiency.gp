form = "dots"
set logscale x
stats $data using 3:4 nooutput
decades = ceil(log10(STATS_max_y)) - floor(log10(STATS_min_x))
set xtics 10. ** ceil(decades / 3. + 1e-9 * (decades == 0))
set xlabel "time to solve (s)"
