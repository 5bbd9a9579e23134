eval canvas(900, 960)
set multiplot layout 3, 2
set key inside top right font ",10"
set xlabel "rank"
do for [p = 1:|heading|] {
  if (p < |heading|) { set ylabel "vertices (%)" } else { set ylabel "mean in-degree - out-degree" }
  eval lines
  unset key
}
unset multiplot
