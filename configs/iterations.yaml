# The paper's table of iterations.
datasets: [wiki-Vote, Gnutella, Epinions, Slashdot0811, Slashdot0902, web-NotreDame, web-Stanford,
           amazon, Wiki-Talk, web-Google, web-BerkStan, Pokec, Gplus2, Weibo0]
algorithms: [gr-u-r, gr-u-d, ds-u]
whole_graph: true
repetitions: 5
repeat_within: 3
time_limit: 1h
memory_limit: 8GB
