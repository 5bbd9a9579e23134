# Lays the panels out and draws them. A panel is one column of a two-column page wide, 3.3 inches,
# with 8-point text; several panels make a grid of two columns. Sizes are in pixels, 120 to the inch.
# One legend stands below them all. The page asks for the panels and the legend one by one.
if (!exists("with_panels")) { with_panels = 1 }
if (!exists("with_legend")) { with_legend = 1 }
width = 396.
page = 1020.
line = 19.
letter = 7.6
arrow = 22.
half_line = format eq "pdf" ? 0.46 : 0.36  # in characters, for a label of two lines
from = exists("only") ? only : 1
to = exists("only") ? only : |heading|
count(p) = first[p + 1] - first[p]
late(p, q) = first_late[q + 1] > first_late[p]
style_of(s) = style[s] > 0 ? style[s] : limit_style
beside(s) = form eq "dots" || form eq "boxes" ? (s - first[p] - (count(p) - 1) / 2.) * 0.8 / count(p) : 0

most = 0
above = 12
do for [p = from:to] {
  if (count(p) > most) { most = count(p) }
  need = 12 + (heading[p] ne "" ? line : 0) + (late(1, |heading|) && form ne "dots" ? arrow - 6 : 0)
  if (need > above) { above = need }
}
if (form eq "dots") { left = 124 }
columns = to > from && with_panels ? 2 : 1
W = columns * width

# The legend's entries are series, and 0 for the arrow.
entry_name(s) = s > 0 ? name[s] : "timed out: at least this"
entries = ""
longest = 0
do for [s = first[from]:first[to + 1] - 1] {
  if (from == to || !repeated[s]) { entries = entries . " " . s }
}
do for [e in entries] { if (strlen(name[int(e)]) > longest) { longest = strlen(name[int(e)]) } }
# A long legend gets smaller type if that gives it a second column.
fitting(scale) = floor((W - 8) / (longest * letter * scale + 42))
small = words(entries) > 8 && fitting(1) < 2 && fitting(0.8) >= 2
if (small) { letter = 0.8 * letter }
legend_font = small ? (format eq "pdf" ? ",6.5" : ",11") : ""
across = fitting(1)
if (across < 1) { across = 1 }
# The arrow's entry is long, so it starts a row unless the last one has room for it.
arrow_place = words(entries)
if ((across - arrow_place % across) * (W - 8) / across < strlen(entry_name(0)) * letter + 42) {
  arrow_place = ceil(1. * arrow_place / across) * across
}
if (late(from, to)) { entries = entries . " 0" }
place(k) = word(entries, k) eq "0" ? arrow_place : k - 1
legend_height = with_legend ? (place(words(entries)) / across + 1) * line + 8 : 0
# Rows of dots move closer to fit a page, but keep room for a label of two lines.
row = most > 5 ? 8 * most : 40
room = page - above - below - legend_height
if (form eq "dots" && categories * row > room) { row = room > 32 * categories ? room / categories : 32 }
tall = form eq "dots" ? categories * row : 170
if (tall < 80) { tall = 80 }
height = above + tall + below
H = with_panels * ceil((to - from + 1.) / columns) * height + legend_height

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
head = "head filled size screen 6 / W, 25 fixed front"
dx = form eq "dots" ? arrow / W : 0
dy = form eq "dots" ? 0 : arrow / H
only_kind(kind, y) = column(5) == kind ? y : NaN
set multiplot
do for [p = from:with_panels ? to : 0] {
  x0 = (p - from) % columns * width
  y0 = H - (p - from) / columns * height
  right = form eq "dots" && late(from, to) ? arrow + 4 : 18
  set lmargin at screen (x0 + left) / W
  set rmargin at screen (x0 + width - right) / W
  set tmargin at screen (y0 - above) / H
  set bmargin at screen (y0 - above - tall) / H
  unset label
  unset arrow
  set label heading[p] at screen (x0 + width / 2) / W, screen (y0 - 13) / H center
  eval each(p)

  do for [i = first_late[p]:first_late[p + 1] - 1] {
    s = late_series[i]
    x = form eq "dots" ? late_y[i] : late_x[i]
    y = form eq "dots" ? late_x[i] + beside(s) : late_y[i]
    set arrow from first x, first y rto screen dx, screen dy @head linestyle style[s]
  }

  if (form eq "dots") {
    do for [i = 1:categories] {
      cut = strstrt(category[i], "\n")
      set label category[i][cut + 1:*] at graph 0, first i right offset -0.8, cut > 0 ? -half_line : 0
      if (cut > 0) { set label category[i][1:cut - 1] at graph 0, first i right offset -0.8, half_line }
      if (i > 1) { set arrow from graph 0, first i - 0.5 to graph 1, first i - 0.5 nohead linecolor rgb "#bbbbbb" linewidth 0.5 }
    }
    unset ytics
    plot @series using (only_kind(0, $2)):($1 + beside(s)):3:4 with xerrorbars linestyle style[s] pointtype -1, \
         @series using 2:($1 + beside(s)) with points linestyle style[s]
  }
  if (form eq "lines") {
    marked(y) = column(5) == 1 || int(column(0)) % (length[s] > 30 ? ceil(length[s] / 8.) : 1) == 0 ? y : NaN
    plot @series using 1:(only_kind(0, $2)) with lines linestyle style_of(s) dashtype dash[s], \
         @series using 1:(only_kind(0, $2)):3:4 with yerrorbars linestyle style_of(s) pointtype -1, \
         @series using 1:(marked($2)) with points linestyle style_of(s)
  }
  if (form eq "steps") {
    marked(y) = int(column(0)) % (length[s] > 30 ? ceil(length[s] / 8.) : 1) == 0 ? only_kind(0, y) : NaN
    plot @series using 1:2 with steps linestyle style[s] dashtype dash[s], \
         @series using 1:(marked($2)) with points linestyle style[s]
  }
  if (form eq "points") {
    plot @series using 1:2:3:4 with yerrorbars linestyle style[s] pointtype -1, \
         @series using 1:2 with points linestyle style[s]
  }
  if (form eq "fit") {
    plot @series using 1:(only_kind(2, $2)) with lines linestyle style[s] dashtype dash[s], \
         @series using 1:($5 < 2 ? $2 : NaN) with points linestyle style[s]
  }
  if (form eq "boxes") {
    plot @series using ($1 + beside(s)):2:(0.8 / count(p)) with boxes linestyle style[s] fillstyle solid noborder
  }
}

# Labels appear only with a plot, so the legend gets an empty one.
if (with_legend) {
  unset label
  unset arrow
  do for [k = 1:words(entries)] {
    s = int(word(entries, k))
    x = 22 + place(k) % across * (W - 8) / across
    y = (legend_height - (place(k) / across + 0.6) * line) / H
    set label entry_name(s) at screen (x + 18) / W, screen y left font legend_font
    if (s == 0) {
      set arrow from screen x / W - dx / 2, screen y - dy / 3 rto screen dx, screen dy / 1.5 @head linestyle limit_style
      continue
    }
    if (form eq "boxes") {
      set arrow from screen (x - 6) / W, screen y to screen (x + 10) / W, screen y nohead \
        linestyle style_of(s) linewidth 8
    } else {
      if (style[s] > 0) { set label "" at screen x / W, screen y point linestyle style[s] }
    }
    if (form eq "lines" || form eq "steps" || form eq "fit") {
      set arrow from screen (x - 14) / W, screen y to screen (x + 14) / W, screen y nohead \
        linestyle style_of(s) dashtype dash[s]
    }
  }
  unset border
  unset tics
  unset grid
  unset logscale
  unset xlabel
  unset ylabel
  set margins at screen 0, at screen 1, at screen 0, at screen 1
  plot [0:1][0:1] 2
}
unset multiplot
