# The difference between Greedy-R's subgraph and the maximum one, and its k-cycles.
datasets: [wiki-Vote, Gnutella, Epinions, Slashdot0811, Slashdot0902, web-NotreDame, web-Stanford,
           amazon, Wiki-Talk, web-Google, web-BerkStan, Pokec, Gplus2, Weibo0]
analyses: [bound]
time_limit: 120
memory_limit: 8GB
