# Your solver, to compare with earlier commits of itself. docs/regression.md has the commands.
solvers:
  - name: mine
    # build: [make, solver]
    # exact: false  # for a heuristic
    command: [python3, solver.py, "{graph}", "{out}"]
algorithms: [mine]
datasets:
  - {name: social, generate: social, edges: 500}
  - {name: grid, generate: grid, edges: 200}
repetitions: 3
time_limit: 1min
