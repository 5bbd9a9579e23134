# The paper's sweep: nested samples of 10% to 100% of the edges. It plots the two web graphs, and
# says that the others are similar, so one of its social networks is swept too.
datasets: [Epinions, web-NotreDame, web-Stanford]
fractions: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
skip_after_timeout: true
whole_graph: true
repetitions: 5
repeat_within: 3
time_limit: 15min
memory_limit: 4GB
experiments:
  - algorithms: [pd-u, gr-u-r, gr-u-d]
    seeds: [1, 2, 3]
    repeat_within: 0.5
  - algorithms: [ds-u]
