# Every table of the paper on small graphs, within a minute and without a network. wiki-Vote,
# Gnutella and CollegeMsg are used if the data directory has them.
datasets:
  - &example {name: example, file: ../datasets/example.txt}
  - &social {name: social, generate: social, edges: 20000}
  - &web {name: web, generate: web, edges: 20000}
  - &components {name: components, generate: components, edges: 40000}
  - wiki-Vote
  - Gnutella
whole_graph: true
repetitions: 3
repeat_within: 0.3
time_limit: 10
memory_limit: 2GB
experiments:
  - algorithms: [pd-u, gr-u-r, gr-u-d, ds-u]
    analyses: [bound]
  - algorithms: [bf-u]
    datasets: [*example, *social]
  - algorithms: [pd-u, gr-u-r, gr-u-d, ds-u]
    datasets: [*web]
    fractions: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
    skip_after_timeout: true
    seeds: [1, 2]
  - algorithms: [pd-u, gr-u-r]
    datasets: [*components]
    threads: [1, 2]
  - analyses: [levels, directions]
    datasets: [*social, wiki-Vote]
    seeds: [1, 2]
  - analyses: [mobility]
    datasets: [{name: CollegeMsg, cutoffs: [2004-05-15, 2004-07-01]}]
