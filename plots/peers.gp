form = "dots"
set logscale x
stats $data using 2 nooutput
set xrange [(STATS_min < 1 ? STATS_min : 1) / 1.3:(STATS_max > 2 ? STATS_max : 2) * 1.4]
if (STATS_max < 100 && STATS_min > 0.1) { set xtics (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100) }
set xlabel "fastest peer's time / its time"
each(p) = "set arrow from first 1, graph 0 to first 1, graph 1 nohead linestyle limit_style dashtype 2"
