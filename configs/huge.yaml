# Graphs that nearly fill a machine: the second needs 15 GB.
algorithms: [pd-u]
threads: [2]
repetitions: 1
time_limit: 1h
experiments:
  - datasets: [{name: social-150M, generate: social, edges: 150000000, vertices: 8000000}]
    memory_limit: 6GB
  - datasets: [{name: social-500M, generate: social, edges: 500000000, vertices: 26000000}]
    memory_limit: 18GB
