form = "dots"
stats $data using 3 nooutput
step = STATS_min > 0.8 ? 0.05 : 0.2
least = step * floor(STATS_min / step - 0.2)
set xrange [(least < 0 ? -0.02 : least):1 + step / 10]
set xtics step
set xlabel "answer / maximum"
