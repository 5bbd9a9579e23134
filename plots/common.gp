# What all figures share. The harness puts the data before this, and after it the figure's own
# script and draw.gp:
#   $data        a block for each series, with the columns x, y, low, high and kind
#                (0: measured, 1: a lower bound from a time-out, 2: on a line, without a mark)
#   name, style, dash, length   each series' name, line type, dash type and number of points
#   repeated     1 for a series that an earlier panel has too
#   heading      each panel's heading; its series are first[p] to first[p + 1] - 1
#   late_x, late_y, late_series   the timed-out points; a panel's start at first_late[p]
#   category     the labels for x = 1, 2, ..., where x is no number; `categories` is their count
# To draw it again: gnuplot -e "format = 'pdf'" NAME.gp > NAME.pdf. Add "only = 2" for one panel.
if (!exists("format")) { format = "svg" }
set encoding utf8

# The library's algorithms have Okabe and Ito's colours and solid marks. All else has Tol's muted
# colours and open marks. The colour-blind can tell apart the colours of either set.
colours(i) = i <= 72 ? "0072B2 000000 D55E00 E69F00 009E73 CC79A7 56B4E9 777777" \
                     : "332288 CC6677 117733 999933 882255 44AA99 AA4499 6699CC"
marks(i) = i <= 72 ? "7 15 5 11 9 13 3 1 2" : "6 4 8 12 10 14 1 2 3"
do for [i = 1:144] {
  set style line i linecolor rgb "#" . word(colours(i), (i - 1) % 8 + 1) linewidth 1.5 \
    pointtype int(word(marks(i), (i - 1) % 9 + 1)) pointsize (format eq "pdf" ? 0.6 : 0.7)
}
limit_style = 145
set style line limit_style linecolor rgb "#555555" linewidth 1.5 pointtype -1
set border 3 linecolor rgb "#555555"
set tics nomirror out scale 0.6, 0.3
set xtics offset 0, 0.2
set xlabel offset 0, 0.8
set ytics offset 0.4, 0
set ylabel offset (format eq "pdf" ? 0 : 1.2), 0
set format "%g"
set grid ytics linetype 1 linewidth 0.5 linecolor rgb "#dddddd"
set errorbars small
set pointintervalbox 0.01
unset key

# The command that puts two to six labels on a logarithmic x axis with these ends.
log_tics(low, high) = high / low > 50 ? sprintf("set xtics %g", 10. ** ceil(log10(high / low) / 5)) \
  : "set xtics (); set for [e = -9:9] for [m in '1 2 5'] xtics add (m * 10. ** e)"

# A figure's script may replace these.
form = "lines"  # or "steps", "points", "fit", "boxes"; or "dots", with a row for each category
left = 76       # pixels beside the plot, for the axis
below = 56
each(p) = ""    # commands for panel p alone
