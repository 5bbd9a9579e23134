form = "dots"
set xtics 0.1
each(p) = "set xlabel '" . (p == 1 ? "right / pairs that are no tie" : "no tie / all pairs") . "'"
