eval canvas(900, 340 * |heading|)
set multiplot layout |heading|, 1
set logscale xy
set xtics (1, 2, 3, 6, 10, 20, 50, 100, 200, 500, 1000)
set xlabel "length (edges)"
set ylabel "pn-paths"
do for [p = 1:|heading|] { eval lines }
unset multiplot
