# Speed-up by thread count. Add the counts that your machine has.
threads: [1, 2]
repetitions: 21
repeat_within: 5
time_limit: 60
memory_limit: 4GB
experiments:
  # One giant component.
  - datasets: [Slashdot0811, Slashdot0902, cnr-2000, {name: social, generate: social, edges: 3000000}]
    algorithms: [pd-u]
  # Many components.
  - datasets: [{name: components, generate: components, edges: 1000000}]
    algorithms: [pd-u, gr-u-r]
