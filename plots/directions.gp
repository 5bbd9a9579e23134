eval canvas(900, 720)
set multiplot layout 2, 1
eval categories
set offsets 0, 0, 0.01, 0.01
set xlabel "graph"
do for [p = 1:2] {
  set ylabel p == 1 ? "right / pairs that are no tie" : "no tie / all pairs"
  eval dots
}
unset multiplot
