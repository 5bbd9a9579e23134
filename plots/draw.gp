# Lays the panels out and draws them. A panel is one column of a two-column paper wide, 3.3 inches,
# with 8-point text; several panels make a grid of two columns. Sizes are in pixels, 120 to the inch.
# The legend has room of its own below the axis, and timed-out points a band beyond its end.
width = 396.
line = 19.
letter = 7.6
from = exists("only") ? only : 1
to = exists("only") ? only : |heading|
count(p) = first[p + 1] - first[p]
late(p) = first_late[p + 1] > first_late[p]
style_of(s) = style[s] > 0 ? style[s] : limit_style
beside(s) = form eq "lines" ? 0 : (s - first[p] - (count(p) - 1) / 2.) * 0.8 / count(p)

array across[|heading|]
legend_rows = 0
most = 0
above = 12
do for [p = from:to] {
  longest = 0
  do for [s = first[p]:first[p + 1] - 1] { if (strlen(name[s]) > longest) { longest = strlen(name[s]) } }
  across[p] = floor((width - 8) / (longest * letter + 42))
  if (across[p] < 1) { across[p] = 1 }
  if (ceil(1. * count(p) / across[p]) > legend_rows) { legend_rows = ceil(1. * count(p) / across[p]) }
  if (count(p) > most) { most = count(p) }
  need = 12 + (heading[p] ne "" ? line : 0) + (late(p) ? line + 4 : 0)
  if (need > above) { above = need }
}
if (form eq "dots") { left = 124 }
tall = 170
if (form eq "dots") { tall = categories * (most > 5 ? 8 * most : 40) }
if (tall < 80) { tall = 80 }
height = above + tall + below + legend_rows * line + 8
columns = to > from ? 2 : 1
W = columns * width
H = ceil((to - from + 1.) / columns) * height

# Text is never markup (noenhanced), since names come from users.
if (format eq "pdf") {
  set terminal pdfcairo size W / 120, H / 120 noenhanced font "Helvetica,8" fontscale 0.75 linewidth 0.7
} else {
  set terminal svg size W, H noenhanced font "Helvetica,Arial,sans-serif,14" background "white"
}
if (form eq "dots") {
  set yrange [categories + 0.5:0.5]
  set ytics () scale 0
  unset grid
  set grid xtics linetype 1 linewidth 0.5 linecolor rgb "#dddddd"
}

series = "for [s = first[p]:first[p + 1] - 1] $data index (s - 1)"
set multiplot
do for [p = from:to] {
  x0 = (p - from) % columns * width
  y0 = H - (p - from) / columns * height
  right = form eq "dots" && late(p) ? 56 : 18
  set lmargin at screen (x0 + left) / W
  set rmargin at screen (x0 + width - right) / W
  set tmargin at screen (y0 - above) / H
  set bmargin at screen (y0 - above - tall) / H
  unset label
  unset arrow
  unset object
  set label heading[p] at screen (x0 + width / 2) / W, screen (y0 - 13) / H center
  eval each(p)

  do for [s = first[p]:first[p + 1] - 1] {
    x = x0 + 22 + (s - first[p]) % across[p] * (width - 8) / across[p]
    y = (y0 - above - tall - below - ((s - first[p]) / across[p] + 0.6) * line) / H
    set label name[s] at screen (x + 18) / W, screen y left
    if (form eq "boxes") {
      set arrow from screen (x - 6) / W, screen y to screen (x + 10) / W, screen y nohead \
        linestyle style_of(s) linewidth 8
    } else {
      if (style[s] > 0) { set label "" at screen x / W, screen y point linestyle style[s] }
    }
    if (form eq "lines") {
      set arrow from screen (x - 14) / W, screen y to screen (x + 14) / W, screen y nohead \
        linestyle style_of(s) dashtype dash[s]
    }
  }

  if (late(p) && form eq "dots") {
    set object rectangle from screen (x0 + width - 46) / W, graph 0 to screen (x0 + width - 14) / W, graph 1 \
      noclip behind fillcolor rgb "#eeeeee" fillstyle solid noborder
    set label "timed out" at screen (x0 + width - 4) / W, screen (y0 - above + 12) / H right
  }
  if (late(p) && form ne "dots") {
    set object rectangle from graph 0, screen (y0 - above + 6) / H to graph 1, screen (y0 - above + 24) / H \
      noclip behind fillcolor rgb "#eeeeee" fillstyle solid noborder
    set label "timed out" at screen (x0 + left - 5) / W, screen (y0 - above + 16) / H right
  }
  do for [i = first_late[p]:first_late[p + 1] - 1] {
    s = late_series[i]
    if (form eq "dots") {
      set label "" at screen (x0 + width - 30) / W, first late_x[i] + beside(s) point linestyle style[s] front
    } else {
      set label "" at first late_x[i], screen (y0 - above + 15) / H point linestyle style[s] front
    }
  }

  # The last part of each plot draws nothing. It keeps the axes defined when all points timed out.
  measured(y) = column(5) == 1 ? NaN : y
  all_late = first_late[p + 1] - first_late[p] == sum [s = first[p]:first[p + 1] - 1] length[s]
  range_of(y) = all_late ? y : measured(y)
  if (form eq "dots") {
    do for [i = 1:categories] {
      cut = strstrt(category[i], "\n")
      set label category[i][cut + 1:*] at graph 0, first i right offset -0.8, cut > 0 ? -0.36 : 0
      if (cut > 0) { set label category[i][1:cut - 1] at graph 0, first i right offset -0.8, 0.36 }
      if (i > 1) { set arrow from graph 0, first i - 0.5 to graph 1, first i - 0.5 nohead linecolor rgb "#bbbbbb" linewidth 0.5 }
    }
    unset ytics
    plot @series using (measured($2)):($1 + beside(s)):3:4 with xerrorbars linestyle style[s] pointtype -1, \
         @series using (measured($2)):($1 + beside(s)) with points linestyle style[s], \
         @series using ($5 == 2 ? $2 : NaN):($1 + beside(s)):(">") with labels offset 1.1, 0, \
         @series using (range_of($2)):1 with points pointtype -1
  }
  if (form eq "lines") {
    plot @series using 1:(measured($2)) with lines linestyle style_of(s) dashtype dash[s], \
         @series using 1:(measured($2)):3:4 with yerrorbars linestyle style_of(s) pointtype -1, \
         @series using 1:(int($0) % ceil(length[s] / 25.) == 0 ? measured($2) : NaN) with points linestyle style_of(s), \
         @series using 1:(range_of($2)) with points pointtype -1
  }
  if (form eq "boxes") {
    plot @series using ($1 + beside(s)):2:(0.8 / count(p)) with boxes linestyle style[s] fillstyle solid noborder
  }
}
unset multiplot
