# The comparison of peers.yaml on 18 real graphs that are not the paper's. datasets/manifest.yaml
# says where each comes from, and those that you lack show as not run.
include: ortools.yaml
algorithms: [lemon-ns-supply, pd-u, lemon-cs-circulation, lemon-cs-supply, lemon-ns-circulation,
  lemon-cs-circulation-4, lemon-cs-circulation-8, lemon-cs-circulation-32,
  lemon-cs-supply-4, lemon-cs-supply-8, lemon-cs-supply-32,
  lemon-ns-circulation-first, lemon-ns-circulation-candidates, lemon-ns-circulation-altering,
  lemon-ns-supply-first, lemon-ns-supply-candidates, lemon-ns-supply-altering,
  ortools-supply, ortools-circulation, ortools-supply-whole, ortools-circulation-whole]
threads: 1
repetitions: 9
repeat_within: 0.5
memory_limit: 4GB
experiments:
  - time_limit: 0.6
    datasets:
      - cit-HepPh
      - cit-HepTh
      - debian-deps
      - dorothea
      - jdk-classes
      - road-sydney
      - s38584
      - wiki-RfA
      - {name: fly-larva, weighted: true}
      - {name: higgs-mention, weighted: true}
      - {name: openflights, weighted: true}
      - {name: sx-mathoverflow, count_repeats: true}
      - {name: traffic-chicago, weighted: true}
      - {name: us-migration, weighted: true}
  - time_limit: 1.2
    datasets: wordnet-gloss
  - time_limit: 4
    datasets: [{name: tennis-atp, weighted: true}]
  - time_limit: 8
    datasets: cnr-2000
  - time_limit: 30
    datasets: web-Google-scc
