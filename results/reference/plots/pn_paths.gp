array heading[2] = ["Greedy-D", "Greedy-R"]
array first[3] = [1, 7, 13]
array name[12] = ["wiki-Vote", "Gnutella", "Epinions", "Slashdot0811", "Slashdot0902", "web-NotreDame", "wiki-Vote", "Gnutella", "Epinions", "Slashdot0811", "Slashdot0902", "web-NotreDame"]
array style[12] = [1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6]
$data << END
1 13943 13943 13943 0
2 2629 2629 2629 0
3 432 432 432 0
4 218 218 218 0
5 93 93 93 0
6 62 62 62 0
7 8 8 8 0
8 8 8 8 0
9 1 1 1 0


1 14728 14728 14728 0
2 3175 3175 3175 0
3 1140 1140 1140 0
4 561 561 561 0
5 348 348 348 0
6 213 213 213 0
7 140 140 140 0
8 96 96 96 0
9 70 70 70 0
10 47 47 47 0
11 37 37 37 0
12 27 27 27 0
13 23 23 23 0
14 15 15 15 0
15 16 16 16 0
16 8 8 8 0
17 2 2 2 0
18 9 9 9 0
19 4 4 4 0
20 3 3 3 0
21 3 3 3 0
22 2 2 2 0
23 2 2 2 0
27 1 1 1 0
28 1 1 1 0
29 1 1 1 0
36 1 1 1 0
44 1 1 1 0


1 110890 110890 110890 0
2 25118 25118 25118 0
3 6129 6129 6129 0
4 1589 1589 1589 0
5 323 323 323 0
6 47 47 47 0
7 26 26 26 0
8 8 8 8 0
9 3 3 3 0
10 1 1 1 0
11 1 1 1 0


1 69931 69931 69931 0
2 8957 8957 8957 0
3 3418 3418 3418 0
4 220 220 220 0
5 30 30 30 0
6 2 2 2 0


1 74155 74155 74155 0
2 10610 10610 10610 0
3 4141 4141 4141 0
4 322 322 322 0
5 39 39 39 0
6 6 6 6 0
7 2 2 2 0
8 1 1 1 0


1 207458 207458 207458 0
2 47302 47302 47302 0
3 8548 8548 8548 0
4 3261 3261 3261 0
5 1028 1028 1028 0
6 609 609 609 0
7 283 283 283 0
8 184 184 184 0
9 103 103 103 0
10 78 78 78 0
11 46 46 46 0
12 29 29 29 0
13 17 17 17 0
14 24 24 24 0
15 13 13 13 0
16 13 13 13 0
17 9 9 9 0
18 11 11 11 0
19 9 9 9 0
20 4 4 4 0
21 2 2 2 0
22 2 2 2 0
23 3 3 3 0
24 2 2 2 0
25 1 1 1 0
26 3 3 3 0
27 3 3 3 0
28 2 2 2 0
29 1 1 1 0
30 1 1 1 0
31 1 1 1 0
32 2 2 2 0
33 1 1 1 0
34 1 1 1 0
39 1 1 1 0
41 2 2 2 0
42 1 1 1 0
45 1 1 1 0
51 2 2 2 0
54 1 1 1 0
66 1 1 1 0
78 1 1 1 0


1 13943 13943 13943 0
2 2629 2629 2629 0
3 432 432 432 0
4 218 218 218 0
5 96 96 96 0
6 59 59 59 0
7 10 10 10 0
8 5 5 5 0
9 2 2 2 0


1 14728 14728 14728 0
2 3175 3175 3175 0
3 1146 1146 1146 0
4 576 576 576 0
5 346 346 346 0
6 230 230 230 0
7 144 144 144 0
8 91 91 91 0
9 79 79 79 0
10 48 48 48 0
11 37 37 37 0
12 23 23 23 0
13 16 16 16 0
14 9 9 9 0
15 8 8 8 0
16 9 9 9 0
17 3 3 3 0
18 1 1 1 0
19 3 3 3 0
21 1 1 1 0
26 1 1 1 0


1 110890 110890 110890 0
2 25118 25118 25118 0
3 6129 6129 6129 0
4 1592 1592 1592 0
5 323 323 323 0
6 50 50 50 0
7 24 24 24 0
8 7 7 7 0
9 1 1 1 0
10 1 1 1 0


1 69931 69931 69931 0
2 8957 8957 8957 0
3 3443 3443 3443 0
4 195 195 195 0
5 29 29 29 0
6 3 3 3 0


1 74155 74155 74155 0
2 10610 10610 10610 0
3 4164 4164 4164 0
4 301 301 301 0
5 36 36 36 0
6 9 9 9 0
8 1 1 1 0


1 207458 207458 207458 0
2 47302 47302 47302 0
3 8588 8588 8588 0
4 3295 3295 3295 0
5 1055 1055 1055 0
6 619 619 619 0
7 296 296 296 0
8 142 142 142 0
9 96 96 96 0
10 55 55 55 0
11 48 48 48 0
12 24 24 24 0
13 25 25 25 0
14 11 11 11 0
15 10 10 10 0
16 11 11 11 0
17 3 3 3 0
18 7 7 7 0
19 5 5 5 0
20 2 2 2 0
21 2 2 2 0
22 1 1 1 0
23 1 1 1 0
24 2 2 2 0
25 2 2 2 0
26 2 2 2 0
27 1 1 1 0
33 1 1 1 0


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

eval canvas(900, 340 * |heading|)
set multiplot layout |heading|, 1
set logscale xy
set xtics (1, 2, 3, 6, 10, 20, 50, 100, 200, 500, 1000)
set xlabel "length (edges)"
set ylabel "pn-paths"
do for [p = 1:|heading|] { eval lines }
unset multiplot
