eval canvas(900, 720)
set multiplot layout 2, 2
set key outside below center horizontal height 1
set xrange [0:105]
set xlabel "sample (% of the graph)"
do for [p = 1:4] {
  if (p < 4) { set logscale y; set ylabel p == 1 ? "total time (s)" : "time (s)" }
  if (p == 4) { unset logscale y; set yrange [0:*]; set ylabel "l_max (edges)" }
  if (count(p) > 0) { eval lines }
}
unset multiplot
