# The paper's table of times, with BF-U and pd-u added. Its longest DS-U cell took twelve hours:
# pass --time-limit to let more cells finish.
datasets: [wiki-Vote, Gnutella, Epinions, Slashdot0811, Slashdot0902, web-NotreDame, web-Stanford,
           amazon, Wiki-Talk, web-Google, web-BerkStan, Pokec, Gplus2, Weibo0]
whole_graph: true
repetitions: 5
repeat_within: 3
time_limit: 120
memory_limit: 8GB
experiments:
  - algorithms: [pd-u, gr-u-r, gr-u-d, ds-u]
  # The paper reports over 30,000 s for its smallest graph.
  - algorithms: [bf-u]
    time_limit: 15
