eval canvas(900, 320 * |heading| / 2)
set multiplot layout |heading| / 2, 2
set xrange [0.5:5.5]
set yrange [0:125]
set xtics 1
set ytics 0, 20, 100
set key inside top center horizontal maxrows 2 samplen 1 font ",10"
set xlabel "fifth in the first snapshot (1 is the lowest)"
set ylabel "its vertices (%)"
set style fill solid
set boxwidth 0.12
do for [p = 1:|heading|] { eval panel("$1 + beside(s)", "boxes") }
unset multiplot
