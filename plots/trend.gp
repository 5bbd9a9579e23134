eval canvas(1000, 400 * |heading|)
set multiplot layout |heading|, 1
eval categories
set offsets 0, 0, 0.05, 0.05
set xlabel "run"
do for [p = 1:|heading|] {
  set ylabel heading[p] . " / first run's"
  eval lines
}
unset multiplot
