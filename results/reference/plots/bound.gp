array heading[1] = [""]
array first[2] = [1, 7]
array name[6] = ["wiki-Vote", "Gnutella", "Epinions", "Slashdot0811", "Slashdot0902", "web-NotreDame"]
array style[6] = [1, 2, 3, 4, 5, 6]
$data << END
1 1.51852 1.51852 1.51852 0
2 1.43 1.43 1.43 0
3 1.41085 1.41085 1.41085 0
4 1.40667 1.40667 1.40667 0
5 1.41026 1.41026 1.41026 0
6 1.45378 1.45378 1.45378 0
7 1.39394 1.39394 1.39394 0
8 1.45455 1.45455 1.45455 0
9 1.52381 1.52381 1.52381 0
10 1.38542 1.38542 1.38542 0


1 1.75 1.75 1.75 0
2 1.27273 1.27273 1.27273 0
3 1.375 1.375 1.375 0
4 1.56897 1.56897 1.56897 0
5 1.57143 1.57143 1.57143 0
6 1.68421 1.68421 1.68421 0
7 1.38462 1.38462 1.38462 0
8 1.6 1.6 1.6 0
9 1.53846 1.53846 1.53846 0
10 1.54782 1.54782 1.54782 0


1 1.74785 1.74785 1.74785 0
2 1.45078 1.45078 1.45078 0
3 1.50413 1.50413 1.50413 0
4 1.52261 1.52261 1.52261 0
5 1.5 1.5 1.5 0
6 1.4357 1.4357 1.4357 0
7 1.44575 1.44575 1.44575 0
8 1.45528 1.45528 1.45528 0
9 1.44444 1.44444 1.44444 0
10 1.42654 1.42654 1.42654 0


1 2.11429 2.11429 2.11429 0
2 1.57407 1.57407 1.57407 0
3 1.51724 1.51724 1.51724 0
4 1.57143 1.57143 1.57143 0
5 1.50407 1.50407 1.50407 0
6 1.56897 1.56897 1.56897 0
7 1.59722 1.59722 1.59722 0
8 1.45928 1.45928 1.45928 0
9 1.55285 1.55285 1.55285 0
10 1.57599 1.57599 1.57599 0


1 2.1 2.1 2.1 0
2 1.69444 1.69444 1.69444 0
3 1.71304 1.71304 1.71304 0
4 1.64286 1.64286 1.64286 0
5 1.62963 1.62963 1.62963 0
6 1.56463 1.56463 1.56463 0
7 1.59669 1.59669 1.59669 0
8 1.65333 1.65333 1.65333 0
9 1.56875 1.56875 1.56875 0
10 1.6013 1.6013 1.6013 0


1 1.9783 1.9783 1.9783 0
2 1.50722 1.50722 1.50722 0
3 1.50178 1.50178 1.50178 0
4 1.38767 1.38767 1.38767 0
5 1.39852 1.39852 1.39852 0
6 1.37313 1.37313 1.37313 0
7 1.42336 1.42336 1.42336 0
8 1.4 1.4 1.4 0
9 1.46364 1.46364 1.46364 0
10 1.43969 1.43969 1.43969 0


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

eval canvas(900, 420)
set xrange [0.5:10.5]
set xtics 1
set xtics add ("10+" 10)
set xlabel "k (paths of each sign in the cycle)"
set ylabel "positive weight / negative weight"
p = 1
eval lines
