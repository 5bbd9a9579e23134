# Six variants of a heuristic, with three seeds each. docs/study.md goes on to a page of a paper.
solvers:
  - name: walk
    command: [python3, heuristic.py, "{graph}", "{out}", "{choices}", "{tries}", "{seed}"]
    params: {choices: [1, 4, 16], tries: [1, 4]}
    exact: false
algorithms: [pd-u, walk]
datasets:
  - {generate: social, edges: 2000}
  - {generate: web, edges: 2000}
  - {generate: grid, edges: 2000}
seeds: 1..3
time_limit: 1min
