# The paper's table of iterations.
datasets: [wiki-Vote, Gnutella, Epinions, Slashdot0811, Slashdot0902, web-NotreDame, web-Stanford,
           amazon, Wiki-Talk, web-Google, web-BerkStan, Pokec, Gplus2, Weibo0]
algorithms: [gr-u-r, gr-u-d, ds-u]
whole_graph: true
repetitions: 5
repeat_within: 3
time_limit: 1h
memory_limit: 8GB
experiments:
  - shuffle_vertices: false
  # The paper does not give its order of the vertices. These show how much that alone changes.
  - {datasets: [wiki-Vote, Gnutella], shuffle_vertices: true, seeds: 1..8, repetitions: 1}
