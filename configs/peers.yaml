# pd-u against LEMON, and against OR-Tools if it is installed, on six of the paper's graphs and on
# synthetic ones. The limits cut off the peers that are far from the fastest. If all the peers time
# out on your machine, raise the limits with --time-limit.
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
  # Hard shapes, on which pd-u's favourite method is slow, or all of its methods are.
  - time_limit: 4
    datasets:
      - {generate: retention, edges: 30000}
      - {generate: funnel, edges: 30000}
      - {generate: heavy-path, edges: 20000}
      - {generate: drift, edges: 300000}
  - time_limit: 6
    datasets:
      - {generate: history, edges: 1000000}
      - {generate: weighted-ladder, edges: 200000}
  - time_limit: 12
    datasets: [{generate: layers, edges: 1000000}]
