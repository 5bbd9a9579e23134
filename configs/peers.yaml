# pd-u in turn with LEMON's solvers, and with OR-Tools where it is installed. One that passes the
# limit cannot be the fastest here. The lead is on one thread; the second shows what pd-u gains.
include: ortools.yaml
datasets:
  - wiki-Vote
  - Gnutella
  - Epinions
  - Slashdot0811
  - Slashdot0902
  - web-NotreDame
  - cnr-2000
  - cit-HepTh
  - s38584
  - {name: citations, generate: citations, edges: 1000000}
  - {name: upsets, generate: upsets, edges: 1000000}
  - {name: taxonomy, generate: taxonomy, edges: 1000000}
  - {name: ladder, generate: ladder, edges: 1000000}
  - {name: grid, generate: grid, edges: 300000}
  - {name: ring, generate: ring, edges: 500000}
  - {name: tournament, generate: tournament, edges: 500000}
  - {name: star, generate: star, edges: 300000}
  - {name: web, generate: web, edges: 500000}
  - {name: tiny-components, generate: tiny-components, edges: 4000000}  # a million of them
repetitions: 9
repeat_within: 1.5
time_limit: 8
memory_limit: 4GB
experiments:
  - algorithms: [lemon-ns-supply, pd-u, lemon-cs-circulation, lemon-cs-supply, lemon-ns-circulation,
                 ortools-supply, ortools-circulation, ortools-supply-whole, ortools-circulation-whole]
    threads: 1
  - algorithms: [pd-u]
    threads: 2
