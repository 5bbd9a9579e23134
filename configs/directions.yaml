# Recovering hidden directions from 20% of the one-way edges.
datasets: [Slashdot0811, Epinions, wiki-Vote]
analyses: [directions]
seeds: [1, 2, 3, 4, 5]
time_limit: 120
memory_limit: 4GB
