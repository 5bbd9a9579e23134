set xrange [0:105]
set xlabel "sample (% of the graph)"
left = 98
each(p) = strstrt(heading[p], "Longest pn-path") == 1 \
  ? "unset logscale y; set yrange [0:*]; set ylabel 'l_max (edges)'" \
  : "set logscale y; set ylabel 'time (s)'"
