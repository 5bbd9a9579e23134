array heading[1] = [""]
array first[2] = [1, 3]
array name[2] = ["1 thread", "2 threads"]
array style[2] = [1, 2]
array category[13] = ["wiki-Vote", "Gnutella", "Epinions", "Slashdot0811", "Slashdot0902", "web-NotreDame", "cnr-2000", "grid (synthetic)", "ring (synthetic)", "star (synthetic)", "tiny-components (synthetic)", "tournament (synthetic)", "web (synthetic)"]
$data << END
1 4.86862 4.86862 4.86862 0
2 5.12296 5.12296 5.12296 0
3 6.01691 6.01691 6.01691 0
4 8.17085 8.17085 8.17085 0
5 8.67789 8.67789 8.67789 0
6 4.07572 4.07572 4.07572 0
7 5.16145 5.16145 5.16145 0
8 4.63938 4.63938 4.63938 0
9 2.06644 2.06644 2.06644 0
10 4.3714 4.3714 4.3714 0
11 1.15633 1.15633 1.15633 0
12 4.9831 4.9831 4.9831 0
13 8.34862 8.34862 8.34862 0


1 4.77724 4.77724 4.77724 0
2 5.24462 5.24462 5.24462 0
3 7.38158 7.38158 7.38158 0
4 9.43945 9.43945 9.43945 0
5 10.1116 10.1116 10.1116 0
6 4.0777 4.0777 4.0777 0
7 5.04645 5.04645 5.04645 0
8 3.93786 3.93786 3.93786 0
9 2.1597 2.1597 2.1597 0
10 4.37727 4.37727 4.37727 0
11 1.12112 1.12112 1.12112 0
12 6.49204 6.49204 6.49204 0
13 9.64506 9.64506 9.64506 0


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

eval canvas(900, 480)
eval categories
set yrange [0:*]
set offsets 0, 0, 1, 0
set arrow from graph 0, first 1 to graph 1, first 1 nohead dashtype 2 linecolor rgb "#555555"
set ylabel "LEMON's time / pd-u's time"
set xlabel "graph"
p = 1
eval dots
