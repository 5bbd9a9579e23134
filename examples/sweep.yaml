datasets: [{name: social, generate: social, edges: 40000}]
algorithms: [gr-u-r, ds-u]
fractions: [25%, 50%, 75%, 100%]
seeds: 1..3
repetitions: 3
time_limit: 1min
