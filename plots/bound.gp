set xrange [0.5:10.5]
set xtics 1
set xtics add ("10+" 10)
set logscale y
set yrange [0.9:11]
set ytics (1, 1.5, 2, 3, 5, 10)
set xlabel "k (paths of each sign in the cycle)"
set ylabel "positive / negative weight"
