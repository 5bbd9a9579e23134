# What `eulerank compare-builds` times. Short cells keep the two builds' runs close together.
datasets: [{name: social, generate: social, edges: 15000}]
algorithms: [pd-u, gr-u-r]
repetitions: 5
memory_limit: 2GB
