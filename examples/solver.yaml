# A solver of one's own in the tables and in a sweep: eulerank run examples/solver.yaml
solvers: [{name: mine, command: [python3, solver.py, "{graph}", "{out}"]}]
datasets: [{name: social, generate: social, edges: 2000}]
algorithms: [pd-u, gr-u-r, mine]
fractions: [25%, 50%, 75%, 100%]
time_limit: 1min
skip_after_timeout: true
