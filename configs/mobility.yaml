# Stand-ins for the paper's Gplus and Weibo snapshots. The cut-offs are Unix times.
datasets:
  - {name: sx-mathoverflow, time_column: 3, cutoffs: [1356998400, 1420070400]}  # 2013 and 2015
  - {name: CollegeMsg, time_column: 3, cutoffs: [1084579200, 1088640000]}  # 15 May and 1 July 2004
analyses: [mobility]
time_limit: 120
