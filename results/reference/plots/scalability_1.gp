array heading[4] = ["web-NotreDame, sampling edges", "Greedy", "Refine", "Longest pn-path"]
array first[5] = [1, 5, 7, 9, 11]
array name[10] = ["ds-u (whole)", "gr-u-d", "gr-u-r", "pd-u", "gr-u-d", "gr-u-r", "gr-u-d", "gr-u-r", "gr-u-d", "gr-u-r"]
array style[10] = [1, 2, 3, 4, 2, 3, 2, 3, 2, 3]
$data << END
10 0.063887 0.063887 0.063887 0
20 0.203053 0.203053 0.203053 0
30 0.440885 0.440885 0.440885 0
40 0.815253 0.815253 0.815253 0
50 2.19271 2.19271 2.19271 0
60 3.74368 3.74368 3.74368 0
70 7.46687 7.46687 7.46687 0
80 12.7489 12.7489 12.7489 0
90 13.2049 13.2049 13.2049 0
100 17.1012 17.1012 17.1012 0


10 0.017426 0.0166824 0.0191449 0
20 0.0381299 0.0371744 0.041209 0
30 0.0705685 0.0632977 0.0714693 0
40 0.1037 0.103053 0.108325 0
50 0.167178 0.157783 0.167432 0
60 0.244215 0.226536 0.244369 0
70 0.353683 0.318407 0.405315 0
80 0.451512 0.444687 0.530139 0
90 0.642927 0.515148 0.665028 0
100 0.561316 0.561316 0.561316 0


10 0.0171339 0.0160862 0.0176373 0
20 0.0368871 0.036452 0.039024 0
30 0.0650269 0.0588706 0.0697293 0
40 0.100452 0.0998867 0.103045 0
50 0.153772 0.152878 0.157504 0
60 0.21542 0.183801 0.223872 0
70 0.302326 0.244934 0.311029 0
80 0.406077 0.364462 0.407084 0
90 0.44938 0.406617 0.450597 0
100 0.457466 0.457466 0.457466 0


10 0.00689466 0.00682258 0.00702767 0
20 0.0135867 0.0134773 0.0137699 0
30 0.0221453 0.0220725 0.023102 0
40 0.0329578 0.0324973 0.0345492 0
50 0.0470773 0.0464993 0.0478379 0
60 0.0583169 0.0577474 0.0584691 0
70 0.0692022 0.0686105 0.0695546 0
80 0.0779808 0.076874 0.0793427 0
90 0.0870457 0.0858481 0.0910955 0
100 0.0834164 0.0834164 0.0834164 0


10 0.005876 0.00559375 0.00713874 0
20 0.0135987 0.0130419 0.0163031 0
30 0.0310439 0.0258041 0.0312072 0
40 0.0459922 0.0442819 0.0489721 0
50 0.0781249 0.0719261 0.0786909 0
60 0.110867 0.107742 0.113325 0
70 0.14617 0.139255 0.150591 0
80 0.148926 0.13965 0.185099 0
90 0.189769 0.154689 0.212661 0
100 0.167434 0.167434 0.167434 0


10 0.00583779 0.00524611 0.00616556 0
20 0.0136465 0.012697 0.0139532 0
30 0.0262244 0.0224871 0.0295057 0
40 0.044728 0.0441389 0.0492839 0
50 0.0755052 0.0731314 0.0774341 0
60 0.0984548 0.087844 0.109912 0
70 0.119262 0.111885 0.129962 0
80 0.134595 0.127146 0.138437 0
90 0.139921 0.125313 0.141086 0
100 0.128814 0.128814 0.128814 0


10 0.00531347 0.00484448 0.00548499 0
20 0.011539 0.0111978 0.0122495 0
30 0.0197936 0.0178157 0.0208059 0
40 0.0323638 0.0311948 0.0330675 0
50 0.0567104 0.0524858 0.0568141 0
60 0.0932545 0.0784108 0.0996026 0
70 0.172343 0.13059 0.212807 0
80 0.267961 0.251673 0.300736 0
90 0.384554 0.316429 0.431062 0
100 0.353755 0.353755 0.353755 0


10 0.00486176 0.00462828 0.00523232 0
20 0.0108688 0.0103633 0.0122847 0
30 0.0192089 0.0164716 0.0203779 0
40 0.0283487 0.0272805 0.030166 0
50 0.0485336 0.0419871 0.0489178 0
60 0.0755912 0.0587903 0.0791844 0
70 0.129876 0.092138 0.150807 0
80 0.223463 0.193401 0.229799 0
90 0.264836 0.222035 0.280564 0
100 0.288285 0.288285 0.288285 0


10 24 20 27 0
20 21 18 34 0
30 60 49 75 0
40 49 48 59 0
50 74 62 97 0
60 88 68 102 0
70 98 78 111 0
80 70 57 113 0
90 92 73 116 0
100 78 78 78 0


10 12 12 19 0
20 18 16 19 0
30 23 21 26 0
40 34 34 37 0
50 38 37 41 0
60 37 34 43 0
70 37 34 40 0
80 34 30 35 0
90 32 28 32 0
100 33 33 33 0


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
set multiplot layout 2, 2
set key outside below center horizontal height 1
set xrange [0:105]
set xlabel "sample (% of the graph)"
do for [p = 1:4] {
  if (p < 4) { set logscale y; set ylabel p == 1 ? "total time (s)" : "time (s)" }
  if (p == 4) { unset logscale y; set yrange [0:*]; set ylabel "l_max (edges)" }
  if (count(p) > 0) { eval lines }
}
unset multiplot
