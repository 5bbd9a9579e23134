# Cost per edge up to a graph of Pokec's size. A peer that passes the limit shows a least lead.
threads: [2]
repetitions: 3
repeat_within: 3
time_limit: 60
memory_limit: 4GB
experiments:
  - datasets:
      - {name: social-00.3M, generate: social, edges: 300000, vertices: 16000}
      - {name: social-03M, generate: social, edges: 3000000, vertices: 160000}
    algorithms: [pd-u, lemon-cs-circulation, lemon-cs-supply]
  - datasets: [{name: social-30M, generate: social, edges: 30000000, vertices: 1600000}]
    algorithms: [pd-u]
