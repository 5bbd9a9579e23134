array heading[1] = [""]
array first[2] = [1, 2]
array name[1] = ["Greedy-R"]
array style[1] = [2]
array category[1] = ["components (synthetic)"]
$data << END
1 0.969128 0.969128 0.969128 0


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
eval categories
set yrange [*:1.005]
set offsets 0, 0, 0, 0.01
set ylabel "edges kept / maximum"
set xlabel "graph"
p = 1
eval dots
