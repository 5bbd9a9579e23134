# pd-u and its peers with weights, and with a cap on levels. One that passes the limit cannot be the
# fastest here.
include: ortools.yaml
algorithms: [lemon-ns-supply, pd-u, lemon-cs-circulation, lemon-cs-supply, lemon-ns-circulation,
             ortools-supply, ortools-circulation]
threads: 1
repetitions: 5
repeat_within: 1
time_limit: 6
memory_limit: 4GB
experiments:
  - datasets:
      - {name: sx-mathoverflow, count_repeats: true}
      - {name: wiki-Vote, draw_weights: 1}
      - {name: Gnutella, draw_weights: 1}
      - {name: Epinions, draw_weights: 1}
      - {name: Slashdot0811, draw_weights: 1}
      - {name: Slashdot0902, draw_weights: 1}
      - {name: web-NotreDame, draw_weights: 1}
  - datasets: Epinions
    max_levels: 4
