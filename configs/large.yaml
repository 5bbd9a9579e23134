# Cost per edge up to a graph of Pokec's size. CostScaling needs several GB; if it passes the limit,
# the lead shows as a lower bound.
datasets:
  - {name: social-00.3M, generate: social, edges: 300000, vertices: 16000}
  - {name: social-03M, generate: social, edges: 3000000, vertices: 160000}
  - {name: social-30M, generate: social, edges: 30000000, vertices: 1600000}
algorithms: [pd-u, lemon-cs-circulation, lemon-cs-supply]
threads: [2]
repetitions: 3
repeat_within: 3
time_limit: 180
