eval canvas(900, 420)
set xrange [0.5:10.5]
set xtics 1
set xtics add ("10+" 10)
set xlabel "k (paths of each sign in the cycle)"
set ylabel "positive weight / negative weight"
p = 1
eval lines
