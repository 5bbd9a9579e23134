# Your solver against an earlier commit of itself, which is checked out in .base/.
# docs/regression.md has the commands.
solvers:
  - {name: mine, command: [python3, solver.py, "{graph}", "{out}"]}
  - {name: base, command: [python3, .base/solver.py, "{graph}", "{out}"]}
algorithms: [base, mine]
datasets:
  - {name: social, generate: social, edges: 500}
  - {name: grid, generate: grid, edges: 500}
repetitions: 3
time_limit: 1min
