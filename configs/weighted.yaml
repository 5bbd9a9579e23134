# The comparison of peers.yaml with synthetic weights, and with a cap on levels.
include: ortools.yaml
algorithms: [lemon-ns-supply, pd-u, lemon-cs-circulation, lemon-cs-supply, lemon-ns-circulation,
  lemon-cs-circulation-4, lemon-cs-circulation-8, lemon-cs-circulation-32,
  lemon-cs-supply-4, lemon-cs-supply-8, lemon-cs-supply-32,
  lemon-ns-circulation-first, lemon-ns-circulation-candidates, lemon-ns-circulation-altering,
  lemon-ns-supply-first, lemon-ns-supply-candidates, lemon-ns-supply-altering,
  ortools-supply, ortools-circulation, ortools-supply-whole, ortools-circulation-whole]
threads: 1
repetitions: 9
repeat_within: 0.5
time_limit: 1
memory_limit: 4GB
experiments:
  - datasets:
      - {name: wiki-Vote, draw_weights: 1}
      - {name: Gnutella, draw_weights: 1}
      - {name: cit-HepTh, draw_weights: 1}
      - {name: s38584, draw_weights: 1}
      - {name: cycle, generate: ring, edges: 20000, vertices: 20000, draw_weights: 1}
  - datasets: wiki-Vote
    max_levels: 4
