form = "fit"
set logscale xy
stats $data using 1 nooutput
set xrange [STATS_min / 1.2:STATS_max * 1.2]
set format x "%.0s%c"
if (STATS_max / STATS_min < 100) {
  set xtics ()
  set for [e = 0:9] for [m in "1 2 5"] xtics add (m * 10 ** e)
}
set xlabel "edges"
set ylabel "time (s)"
left = 98
