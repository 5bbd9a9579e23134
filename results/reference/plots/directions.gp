array heading[2] = ["accuracy", "coverage"]
array first[3] = [1, 5, 9]
array name[8] = ["rank", "agony rank", "greedy rank", "in minus out", "rank", "agony rank", "greedy rank", "in minus out"]
array style[8] = [1, 2, 3, 4, 1, 2, 3, 4]
array category[3] = ["wiki-Vote", "Epinions", "Slashdot0811"]
$data << END
1 0.898477 0.890789 0.904637 0
2 0.822797 0.819039 0.827857 0
3 0.763012 0.756203 0.768634 0


1 0.920604 0.91699 0.925298 0
2 0.82754 0.824776 0.829743 0
3 0.760142 0.754184 0.765432 0


1 0.892802 0.889615 0.895168 0
2 0.820818 0.818302 0.824117 0
3 0.763012 0.756203 0.768634 0


1 0.878628 0.876807 0.879984 0
2 0.853003 0.851865 0.854282 0
3 0.930023 0.929024 0.930367 0


1 0.953491 0.949239 0.959434 0
2 0.881244 0.875687 0.884596 0
3 0.76379 0.758936 0.768067 0


1 0.941228 0.938979 0.943668 0
2 0.883542 0.880994 0.887652 0
3 0.766256 0.763427 0.77122 0


1 0.96086 0.957952 0.963714 0
2 0.886512 0.883109 0.8893 0
3 0.76379 0.758936 0.768067 0


1 0.988263 0.987837 0.988718 0
2 0.945978 0.945563 0.946732 0
3 0.956703 0.956499 0.956862 0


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

eval canvas(900, 720)
set multiplot layout 2, 1
eval categories
set offsets 0, 0, 0.01, 0.01
set xlabel "graph"
do for [p = 1:2] {
  set ylabel p == 1 ? "right / pairs that are no tie" : "no tie / all pairs"
  eval dots
}
unset multiplot
