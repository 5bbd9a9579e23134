# The share of vertices on each rank, on the social networks of the paper's figure.
datasets: [wiki-Vote, Epinions, Slashdot0902, Pokec]
analyses: [levels]
time_limit: 120
memory_limit: 8GB
