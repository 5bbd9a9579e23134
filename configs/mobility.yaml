# Stand-ins for the paper's Gplus and Weibo snapshots.
datasets:
  - {name: sx-mathoverflow, time_column: 3, cutoffs: [2013-01-01, 2015-01-01]}
  - {name: CollegeMsg, time_column: 3, cutoffs: [2004-05-15, 2004-07-01]}
analyses: [mobility]
time_limit: 120
memory_limit: 4GB
