array heading[4] = ["sx-mathoverflow, exact", "sx-mathoverflow, greedy", "CollegeMsg, exact", "CollegeMsg, greedy"]
array first[5] = [1, 6, 11, 16, 21]
array name[20] = ["to fifth 1", "to fifth 2", "to fifth 3", "to fifth 4", "to fifth 5", "to fifth 1", "to fifth 2", "to fifth 3", "to fifth 4", "to fifth 5", "to fifth 1", "to fifth 2", "to fifth 3", "to fifth 4", "to fifth 5", "to fifth 1", "to fifth 2", "to fifth 3", "to fifth 4", "to fifth 5"]
array style[20] = [1, 2, 3, 4, 5, 1, 2, 3, 4, 5, 1, 2, 3, 4, 5, 1, 2, 3, 4, 5]
$data << END
1 89.7632 89.7632 89.7632 0
2 8.44848 8.44848 8.44848 0
3 0.318598 0.318598 0.318598 0
4 0.0756716 0.0756716 0.0756716 0
5 0.0776699 0.0776699 0.0776699 0


1 6.87548 6.87548 6.87548 0
2 81.8792 81.8792 81.8792 0
3 10.8722 10.8722 10.8722 0
4 2.38365 2.38365 2.38365 0
5 0.815534 0.815534 0.815534 0


1 1.68067 1.68067 1.68067 0
2 5.48756 5.48756 5.48756 0
3 78.9327 78.9327 78.9327 0
4 16.9126 16.9126 16.9126 0
5 2.36893 2.36893 2.36893 0


1 1.2987 1.2987 1.2987 0
2 3.39518 3.39518 3.39518 0
3 6.84986 6.84986 6.84986 0
4 72.4177 72.4177 72.4177 0
5 9.5534 9.5534 9.5534 0


1 0.381971 0.381971 0.381971 0
2 0.789578 0.789578 0.789578 0
3 3.02668 3.02668 3.02668 0
4 8.21037 8.21037 8.21037 0
5 87.1845 87.1845 87.1845 0


1 89.123 89.123 89.123 0
2 3.63636 3.63636 3.63636 0
3 0.477897 0.477897 0.477897 0
4 0.115031 0.115031 0.115031 0
5 0.0776699 0.0776699 0.0776699 0


1 7.7816 7.7816 7.7816 0
2 81.9231 81.9231 81.9231 0
3 14.0183 14.0183 14.0183 0
4 2.3773 2.3773 2.3773 0
5 0.737864 0.737864 0.737864 0


1 1.6767 1.6767 1.6767 0
2 9.1958 9.1958 9.1958 0
3 57.8256 57.8256 57.8256 0
4 26.8021 26.8021 26.8021 0
5 4.7767 4.7767 4.7767 0


1 0.558899 0.558899 0.558899 0
2 3.21678 3.21678 3.21678 0
3 20.7487 20.7487 20.7487 0
4 48.8113 48.8113 48.8113 0
5 26.2913 26.2913 26.2913 0


1 0.859845 0.859845 0.859845 0
2 2.02797 2.02797 2.02797 0
3 6.92951 6.92951 6.92951 0
4 21.8942 21.8942 21.8942 0
5 68.1165 68.1165 68.1165 0


1 69.4836 69.4836 69.4836 0
2 20.4 20.4 20.4 0
3 3.88889 3.88889 3.88889 0
4 2.71493 2.71493 2.71493 0
5 1.44231 1.44231 1.44231 0


1 21.1268 21.1268 21.1268 0
2 51.2 51.2 51.2 0
3 16.6667 16.6667 16.6667 0
4 18.0995 18.0995 18.0995 0
5 0.961538 0.961538 0.961538 0


1 6.10329 6.10329 6.10329 0
2 14 14 14 0
3 32.7778 32.7778 32.7778 0
4 28.5068 28.5068 28.5068 0
5 6.25 6.25 6.25 0


1 2.34742 2.34742 2.34742 0
2 10 10 10 0
3 42.7778 42.7778 42.7778 0
4 14.9321 14.9321 14.9321 0
5 36.0577 36.0577 36.0577 0


1 0.938967 0.938967 0.938967 0
2 4.4 4.4 4.4 0
3 3.88889 3.88889 3.88889 0
4 35.7466 35.7466 35.7466 0
5 55.2885 55.2885 55.2885 0


1 73.7864 73.7864 73.7864 0
2 17.0404 17.0404 17.0404 0
3 4.6729 4.6729 4.6729 0
4 2.7907 2.7907 2.7907 0
5 3.73832 3.73832 3.73832 0


1 16.5049 16.5049 16.5049 0
2 49.3274 49.3274 49.3274 0
3 22.4299 22.4299 22.4299 0
4 5.11628 5.11628 5.11628 0
5 5.14019 5.14019 5.14019 0


1 6.79612 6.79612 6.79612 0
2 21.9731 21.9731 21.9731 0
3 41.1215 41.1215 41.1215 0
4 21.3953 21.3953 21.3953 0
5 7.47664 7.47664 7.47664 0


1 0.485437 0.485437 0.485437 0
2 6.27803 6.27803 6.27803 0
3 21.028 21.028 21.028 0
4 45.1163 45.1163 45.1163 0
5 28.0374 28.0374 28.0374 0


1 2.42718 2.42718 2.42718 0
2 5.38117 5.38117 5.38117 0
3 10.7477 10.7477 10.7477 0
4 25.5814 25.5814 25.5814 0
5 55.6075 55.6075 55.6075 0


END

# What all figures share. The harness puts the data before this and a figure's script after it:
#   $data        a block for each series, with the columns x, y, low, high and timed out (0 or 1)
#   name, style  each series' name and line style
#   heading      each panel's heading; its series are first[p] to first[p + 1] - 1
#   category     the labels for x = 1, 2, ..., where x is no number
# To draw one again: gnuplot -e "format = 'pdf'" NAME.gp > NAME.pdf
if (!exists("format")) { format = "svg" }
set encoding utf8

# Text is never markup (noenhanced), since names come from users. Sizes are in pixels.
canvas(w, h) = format eq "pdf" \
  ? sprintf("set terminal pdfcairo size %f,%f noenhanced font 'sans,11'", w / 100., h / 100.) \
  : sprintf("set terminal svg size %d,%d noenhanced font 'sans-serif,13' background 'white'", w, h)

# Okabe and Ito's colours, which the colour-blind can tell apart, each with a shape of its own.
colours = "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000"
shapes = "7 5 9 13 11 15 6 4 8 12 10"
do for [i = 1:77] {
  set linetype i linecolor rgb word(colours, (i - 1) % 7 + 1) linewidth 1.5 \
    pointtype int(word(shapes, (i - 1) % 11 + 1)) pointsize 0.7
}
set linetype cycle 77
set border 3 linecolor rgb "#555555"
set tics nomirror out
set format "%g"
set grid ytics linetype 1 linewidth 0.5 linecolor rgb "#dddddd"
set key outside right top Left reverse samplen 2
set errorbars small

# The commands below are for `eval`, and draw panel p.
series = "for [s = first[p]:first[p + 1] - 1] $data index (s - 1)"
count(p) = first[p + 1] - first[p]
beside(s) = (s - first[p] - (count(p) - 1) / 2.) * 0.6 / count(p)
panel(x, how) = "set title heading[p]; plot " \
  . series . " using (" . x . "):2:3:4 with yerrorbars linetype style[s] pointtype -1 notitle, " \
  . series . " using (" . x . "):2 with " . how . " linetype style[s] title name[s], " \
  . series . " using (" . x . "):($5 > 0 ? $2 : NaN):('↑') with labels offset 0,0.7 notitle"
lines = panel("$1", "linespoints")
dots = panel("$1 + beside(s)", "points pointsize 1")
categories = "set xrange [0.5:|category| + 0.5]; set xtics () scale 0 rotate by 25 right; " \
  . "set for [i = 1:|category|] xtics add (category[i] i)"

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
