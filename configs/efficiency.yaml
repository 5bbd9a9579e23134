# The paper's table of times, with BF-U and pd-u added. An hour is enough for DS-U on the first six
# graphs. The paper's longest cell took twelve hours, so the others may need --time-limit.
datasets: [wiki-Vote, Gnutella, Epinions, Slashdot0811, Slashdot0902, web-NotreDame, web-Stanford,
           amazon, Wiki-Talk, web-Google, web-BerkStan, Pokec, Gplus2, Weibo0]
whole_graph: true
repetitions: 5
repeat_within: 3
time_limit: 1h
memory_limit: 8GB
experiments:
  - algorithms: [pd-u, gr-u-r, gr-u-d, ds-u]
  # BF-U is far slower than DS-U. The paper runs it on wiki-Vote only.
  - algorithms: [bf-u]
    datasets: [wiki-Vote, Gnutella]
