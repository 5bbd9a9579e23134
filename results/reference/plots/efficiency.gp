array heading[1] = [""]
array first[2] = [1, 6]
array name[5] = ["pd-u", "gr-u-r", "gr-u-d", "ds-u", "bf-u"]
array style[5] = [1, 2, 3, 4, 5]
array category[6] = ["wiki-Vote", "Gnutella", "Epinions", "Slashdot0811", "Slashdot0902", "web-NotreDame"]
$data << END
1 0.0042736 0.0042736 0.0042736 0
2 0.015105 0.015105 0.015105 0
3 0.0538093 0.0538093 0.0538093 0
4 0.0539021 0.0539021 0.0539021 0
5 0.0528764 0.0528764 0.0528764 0
6 0.0834164 0.0834164 0.0834164 0


1 0.0210286 0.0210286 0.0210286 0
2 0.130101 0.130101 0.130101 0
3 3.07641 3.07641 3.07641 0
4 12.89 12.89 12.89 0
5 14.7247 14.7247 14.7247 0
6 0.457466 0.457466 0.457466 0


1 0.0223547 0.0223547 0.0223547 0
2 0.169731 0.169731 0.169731 0
3 3.0869 3.0869 3.0869 0
4 13.0301 13.0301 13.0301 0
5 15.0523 15.0523 15.0523 0
6 0.561316 0.561316 0.561316 0


1 0.193858 0.193858 0.193858 0
2 0.632003 0.632003 0.632003 0
3 60.1781 60.1781 60.1781 0
4 401.422 401.422 401.422 0
5 461.797 461.797 461.797 0
6 17.1012 17.1012 17.1012 0


1 1.07762 1.07762 1.07762 0
2 10.4022 10.4022 10.4022 0
3 15 15 15 1
4 15 15 15 1
5 15 15 15 1
6 15 15 15 1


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

eval canvas(900, 460)
eval categories
set logscale y
set offsets 0, 0, graph 0.06, graph 0.02
set ylabel "time to solve (s)"
set xlabel "graph (↑: stopped at the time limit)"
p = 1
eval dots
