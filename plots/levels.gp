set xlabel "rank"
set offsets graph 0.02, graph 0.02, 0, 0
set autoscale xfix
larger(a, b) = a > b ? a : b
deepest(s, end) = s + 1 >= end ? length[s] : larger(deepest(s, (s + end) / 2), deepest((s + end) / 2, end))
depth(p) = deepest(first[p], first[p + 1])
step(n) = n <= 8 ? 1 : n <= 13 ? 2 : n <= 35 ? 5 : 10 * step(ceil(n / 10.))
of_degrees(p) = heading[p] eq "degrees by rank"

# Of many levels, nearly all are so narrow that a linear scale would show only the lowest.
each(p) = sprintf("set xtics %d; %s logscale y; set ylabel '%s'", step(depth(p)), \
  depth(p) > 30 && !of_degrees(p) ? "set" : "unset", of_degrees(p) ? "in- minus out-degree" : "vertices (%)")
