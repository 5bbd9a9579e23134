# pd-u in turn with LEMON's solvers, and with OR-Tools where it is installed. One that passes the
# limit cannot be the fastest here. On a slower machine, raise the limits with --time-limit.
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
memory_limit: 4GB
experiments:
  - time_limit: 0.6
    datasets:
      - wiki-Vote
      - Gnutella
      - cit-HepTh
      - s38584
      - {name: ring, generate: ring, edges: 200000}
      - {name: tiny-components, generate: tiny-components, edges: 1000000}
  - time_limit: 2.5
    datasets:
      - Epinions
      - Slashdot0811
      - Slashdot0902
      - web-NotreDame
      - {name: upsets, generate: upsets, edges: 1000000}
      - {name: taxonomy, generate: taxonomy, edges: 1000000}
  - time_limit: 5
    datasets:
      - {name: citations, generate: citations, edges: 1000000}
      - {name: ladder, generate: ladder, edges: 1000000}
