# pd-u with each method alone, and without each special path: scripts/ablate.sh runs it.
solvers:
  - name: ours
    command: [../../build/eulerank-ablation, "{variant}", "{graph}", "{out}", "{max_levels}", "{threads}"]
    params:
      variant: [whole, plain-rounds, shallow-rounds, deep-rounds, insertion, no-insertion-trial, no-shallow-sweep,
        no-working-set, no-direct-build, no-far-labels, no-mirror]
  - name: with-weights
    command: [../../build/eulerank-ablation, "{variant}", "{graph}", "{out}", "{max_levels}", "{threads}"]
    params:
      variant: [simplex, no-tighten, no-chains, no-narrow-weights]
  - name: on-threads
    command: [../../build/eulerank-ablation, "{variant}", "{graph}", "{out}", "{max_levels}", "{threads}"]
    params:
      variant: [whole, no-preload]
threads: 1
repetitions: 9
repeat_within: 0.5
time_limit: 6
experiments:
  - algorithms: [ours]
    datasets: [wiki-Vote, Gnutella, Epinions, Slashdot0811, Slashdot0902, web-NotreDame, cit-HepPh, cit-HepTh, cnr-2000,
      debian-deps, dorothea, jdk-classes, road-sydney, s38584, web-Google-scc, wiki-RfA, wordnet-gloss,
      {name: citations, generate: citations, edges: 1000000}, {name: upsets, generate: upsets, edges: 1000000},
      {generate: layers, edges: 1000000}, {generate: history, edges: 1000000}]
  - algorithms: [ours, with-weights]
    datasets:
      - {name: fly-larva, weighted: true}
      - {name: higgs-mention, weighted: true}
      - {name: openflights, weighted: true}
      - {name: sx-mathoverflow, count_repeats: true}
      - {name: tennis-atp, weighted: true}
      - {name: traffic-chicago, weighted: true}
      - {name: us-migration, weighted: true}
      - {name: weighted-ring, generate: ring, edges: 100000, draw_weights: 1}
      - {generate: retention, edges: 30000}
      - {generate: funnel, edges: 30000}
      - {generate: drift, edges: 300000}
      - {generate: weighted-ladder, edges: 200000}
  - {algorithms: [on-threads], threads: 2, datasets: [Epinions, Slashdot0902, wordnet-gloss]}
  # Only here do the labels outgrow the cache.
  - algorithms: ["ours:variant=whole", "ours:variant=no-far-labels"]
    datasets: [{name: large-social, generate: social, edges: 30000000}]
    time_limit: 1min
