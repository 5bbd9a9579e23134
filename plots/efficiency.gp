eval canvas(900, 460)
eval categories
set logscale y
set offsets 0, 0, graph 0.06, graph 0.02
set ylabel "time to solve (s)"
set xlabel "graph (↑: stopped at the time limit)"
p = 1
eval dots
