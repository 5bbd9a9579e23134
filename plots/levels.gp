set xlabel "rank"
set offsets graph 0.02, graph 0.02, 0, 0
set autoscale xfix
mean_depth(p) = (sum [s = first[p]:first[p + 1] - 1] length[s]) / (first[p + 1] - first[p])
each(p) = "set xtics " . (mean_depth(p) < 6 ? "1" : "autofreq") \
  . "; set ylabel '" . (heading[p] eq "degrees by rank" ? "mean in- minus out-degree" : "vertices (%)") . "'"
