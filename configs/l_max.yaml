# The paper's list of longest pn-paths.
datasets: [wiki-Vote, Gnutella, Epinions, Slashdot0811, Slashdot0902, web-NotreDame, web-Stanford,
           amazon, Wiki-Talk, web-Google, web-BerkStan, Pokec, Gplus2, Weibo0]
algorithms: [greedy-d, greedy-r]
repetitions: 5
repeat_within: 3
time_limit: 120
memory_limit: 8GB
experiments:
  - shuffle_vertices: false
  # The paper does not give its order of the vertices. These show how much that alone changes.
  - {datasets: [wiki-Vote, Gnutella], shuffle_vertices: true, seeds: 1..8, repetitions: 1}
