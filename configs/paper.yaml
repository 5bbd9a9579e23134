# Every table of the paper. A cell that several of them need runs once.
include: [efficiency.yaml, datasets.yaml, iterations.yaml, l_max.yaml, greedy_quality.yaml,
          scalability.yaml, bound.yaml, levels.yaml, mobility.yaml, directions.yaml]
