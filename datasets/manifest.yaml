# The graphs that configs can name. `paper` holds the figures published in Lu, Yu, Li and Wei,
# "Exploring Hierarchies in Online Social Networks"; its times are seconds on the authors' machine.
# A file must have the paper's `vertices` and `edges`, unless the entry gives its own, and may
# have up to `extra_edges` more.

- name: wiki-Vote
  file: wiki-Vote.txt.gz
  url: https://snap.stanford.edu/data/wiki-Vote.txt.gz
  paper: {vertices: 7115, edges: 103689, eulerian_vertices: 1286, eulerian_edges: 17676,
          refine_d_s: 0.1, gr_u_d_s: 0.1, refine_r_s: 0.1, gr_u_r_s: 0.1, ds_u_s: 1.0, c: 0.100,
          ird: 659, irr: 629, ir_dsu: 14361, l_max_d: 9, l_max_r: 9, difference_edges: 3214, w: 20}

- name: Gnutella
  file: p2p-Gnutella31.txt.gz
  url: https://snap.stanford.edu/data/p2p-Gnutella31.txt.gz
  paper: {vertices: 62586, edges: 147892, eulerian_vertices: 11952, eulerian_edges: 18964,
          refine_d_s: 0.5, gr_u_d_s: 0.5, refine_r_s: 0.4, gr_u_r_s: 0.4, ds_u_s: 1.6, c: 0.250,
          ird: 2504, irr: 1410, ir_dsu: 8202, l_max_d: 29, l_max_r: 22, difference_edges: 6906,
          w: 10}

- name: Epinions
  file: soc-Epinions1.txt.gz
  url: https://snap.stanford.edu/data/soc-Epinions1.txt.gz
  paper: {vertices: 75879, edges: 508837, eulerian_vertices: 33673, eulerian_edges: 264995,
          refine_d_s: 15.9, gr_u_d_s: 16.1, refine_r_s: 15.2, gr_u_r_s: 15.4, ds_u_s: 414.4,
          c: 0.037, ird: 5466, irr: 5334, ir_dsu: 207124, l_max_d: 12, l_max_r: 10,
          difference_edges: 30997, w: 129,
          direction_accuracy: 0.8285, greedy_direction_accuracy: 0.8277}

- name: Slashdot0811
  file: soc-Slashdot0811.txt.gz
  url: https://snap.stanford.edu/data/soc-Slashdot0811.txt.gz
  extra_edges: 2
  note: &slashdot >-
    The SNAP files of Slashdot have two more edges than the paper lists, hence a larger optimum.
    Without the first two edges that are not self-loops, both files give the paper's counts.
    We solve the whole file.
  paper: {vertices: 77360, edges: 828159, eulerian_vertices: 70849, eulerian_edges: 734021,
          refine_d_s: 80.6, gr_u_d_s: 80.8, refine_r_s: 70.9, gr_u_r_s: 71.0, ds_u_s: 12748.6,
          c: 0.006, ird: 11464, irr: 9990, ir_dsu: 541970, l_max_d: 6, l_max_r: 6,
          difference_edges: 45315, w: 118,
          direction_accuracy: 0.7759, greedy_direction_accuracy: 0.7682}

- name: Slashdot0902
  file: soc-Slashdot0902.txt.gz
  url: https://snap.stanford.edu/data/soc-Slashdot0902.txt.gz
  extra_edges: 2
  note: *slashdot
  paper: {vertices: 82168, edges: 870159, eulerian_vertices: 71833, eulerian_edges: 748580,
          refine_d_s: 87.3, gr_u_d_s: 87.5, refine_r_s: 76.6, gr_u_r_s: 76.8, ds_u_s: 14324.5,
          c: 0.005, ird: 12036, irr: 10426, ir_dsu: 554163, l_max_d: 8, l_max_r: 8,
          difference_edges: 46830, w: 145}

- name: web-NotreDame
  file: web-NotreDame.txt.gz
  url: https://snap.stanford.edu/data/web-NotreDame.txt.gz
  paper: {vertices: 325729, edges: 1469679, eulerian_vertices: 99120, eulerian_edges: 783788,
          refine_d_s: 2.6, gr_u_d_s: 3.0, refine_r_s: 2.4, gr_u_r_s: 2.7, ds_u_s: 370.4, c: 0.007,
          ird: 9030, irr: 6119, ir_dsu: 486240, l_max_d: 96, l_max_r: 41, difference_edges: 10439,
          w: 3963}

- name: web-Stanford
  file: web-Stanford.txt.gz
  url: https://snap.stanford.edu/data/web-Stanford.txt.gz
  paper: {vertices: 281903, edges: 2312497, eulerian_vertices: 211883, eulerian_edges: 691521,
          refine_d_s: 21.5, gr_u_d_s: 25.7, refine_r_s: 16.7, gr_u_r_s: 24.9, ds_u_s: 2780.0,
          c: 0.009, ird: 23427, irr: 15721, ir_dsu: 448960, l_max_d: 275, l_max_r: 221,
          difference_edges: 35402, w: 6168}

- name: amazon
  file: amazon0601.txt.gz
  url: https://snap.stanford.edu/data/amazon0601.txt.gz
  paper: {vertices: 403394, edges: 3387388, eulerian_vertices: 399702, eulerian_edges: 1973965,
          refine_d_s: 126.5, gr_u_d_s: 133.5, refine_r_s: 124.8, gr_u_r_s: 130.5, ds_u_s: 44865.0,
          c: 0.003, ird: 75104, irr: 61818, ir_dsu: 1282326, l_max_d: 57, l_max_r: 37,
          difference_edges: 202513, w: 12994}

- name: Wiki-Talk
  file: wiki-Talk.txt.gz
  url: https://snap.stanford.edu/data/wiki-Talk.txt.gz
  paper: {vertices: 2394385, edges: 5021410, eulerian_vertices: 112030, eulerian_edges: 1083509,
          refine_d_s: 504.3, gr_u_d_s: 504.9, refine_r_s: 487.3, gr_u_r_s: 487.9, ds_u_s: 9120.1,
          c: 0.053, ird: 37662, irr: 36139, ir_dsu: 871020, l_max_d: 9, l_max_r: 7,
          difference_edges: 158848, w: 331}

- name: web-Google
  file: web-Google.txt.gz
  url: https://snap.stanford.edu/data/web-Google.txt.gz
  paper: {vertices: 875713, edges: 5105039, eulerian_vertices: 461381, eulerian_edges: 1841215,
          refine_d_s: 100.2, gr_u_d_s: 110.3, refine_r_s: 78.6, gr_u_r_s: 84.6, ds_u_s: 35271.7,
          c: 0.002, ird: 90375, irr: 59387, ir_dsu: 1196616, l_max_d: 93, l_max_r: 37,
          difference_edges: 149425, w: 22361}

- name: web-BerkStan
  file: web-BerkStan.txt.gz
  url: https://snap.stanford.edu/data/web-BerkStan.txt.gz
  paper: {vertices: 685230, edges: 7600595, eulerian_vertices: 478774, eulerian_edges: 2068081,
          refine_d_s: 129.7, gr_u_d_s: 137.7, refine_r_s: 67.8, gr_u_r_s: 75.9, ds_u_s: 7853.9,
          c: 0.010, ird: 69078, irr: 41703, ir_dsu: 1437188, l_max_d: 123, l_max_r: 85,
          difference_edges: 105569, w: 16991}

- name: Pokec
  file: soc-pokec-relationships.txt.gz
  url: https://snap.stanford.edu/data/soc-pokec-relationships.txt.gz
  extra_edges: 4
  paper: {vertices: 1632803, edges: 30622560, eulerian_vertices: 1297362,
          eulerian_edges: 20911934, refine_d_s: 30954.5, gr_u_d_s: 30983.7, refine_r_s: 30120.4,
          gr_u_r_s: 30140.5, ird: 686765, irr: 635286, l_max_d: 14, l_max_r: 13,
          difference_edges: 3003797, w: 8964}

- name: Gplus2
  note: Gplus2 and Weibo0 are the authors' own samples and are not public.
  paper: {vertices: 100000, edges: 2867781, eulerian_vertices: 51605, eulerian_edges: 770854,
          refine_d_s: 363.5, gr_u_d_s: 364.2, refine_r_s: 360.5, gr_u_r_s: 361.2, ds_u_s: 39083.8,
          c: 0.009, ird: 18766, irr: 18721, ir_dsu: 613008, l_max_d: 9, l_max_r: 8,
          difference_edges: 117641, w: 80}

- name: Weibo0
  note: Gplus2 and Weibo0 are the authors' own samples and are not public.
  paper: {vertices: 100000, edges: 2431525, eulerian_vertices: 96765, eulerian_edges: 850136,
          refine_d_s: 206.5, gr_u_d_s: 207.3, refine_r_s: 202.4, gr_u_r_s: 203.3, ds_u_s: 8004.6,
          c: 0.025, ird: 25991, irr: 24550, ir_dsu: 686765, l_max_d: 12, l_max_r: 10,
          difference_edges: 124395, w: 384}

# Not the paper's. These two have a time in column 3, and stand in for its Gplus and Weibo snapshots.
- name: sx-mathoverflow
  file: sx-mathoverflow.txt.gz
  url: https://snap.stanford.edu/data/sx-mathoverflow.txt.gz
  vertices: 24818
  edges: 227991

- name: CollegeMsg
  file: CollegeMsg.txt.gz
  url: https://snap.stanford.edu/data/CollegeMsg.txt.gz
  vertices: 1899
  edges: 20296

# A crawl by the Laboratory for Web Algorithmics (Boldi and Vigna). It is published in WebGraph's
# format, so it has no address here: convert it to an edge list.
- name: cnr-2000
  file: cnr-2000.txt.gz
  vertices: 325557
  edges: 3128710

# Two deep hierarchies: citations, and a circuit of the ISCAS'89 benchmarks as converted by Ali
# Dasdan. The second has no address here: reduce it to an edge list.
- name: cit-HepTh
  file: cit-HepTh.txt.gz
  url: https://snap.stanford.edu/data/cit-HepTh.txt.gz
  vertices: 27770
  edges: 352768

- name: s38584
  file: s38584.txt.gz
  vertices: 20349
  edges: 34562

# Real graphs of many kinds, for kinds.yaml. Only the first is published as such an edge list. The
# others were derived from the sources named, and a file whose name ends in -w has weights.

# Citations in physics (Gehrke, Ginsparg and Kleinberg).
- name: cit-HepPh
  file: cit-hepph.txt.gz
  url: https://snap.stanford.edu/data/cit-HepPh.txt.gz
  vertices: 34546
  edges: 421534

# Dependencies in Debian 12's package index.
- name: debian-deps
  file: debian-deps.txt.gz
  vertices: 60336
  edges: 299186

# Gene regulation, from DoRothEA (Garcia-Alonso et al.). Many edges are inferred.
- name: dorothea
  file: dorothea.txt.gz
  vertices: 20295
  edges: 454504

# Synapses in a larval fly's brain (Winding et al. 2023).
- name: fly-larva
  file: fly-larva-w.txt.gz
  vertices: 2952
  edges: 110140

# Mentions on Twitter (De Domenico et al.): SNAP's higgs-twitter, without self-loops.
- name: higgs-mention
  file: higgs-mention-w.txt.gz
  vertices: 115684
  edges: 145465

# References between the classes of OpenJDK 17.
- name: jdk-classes
  file: jdk-classes.txt.gz
  vertices: 26537
  edges: 323330

# Airline routes, from OpenFlights (ODbL).
- name: openflights
  file: openflights-w.txt.gz
  vertices: 3425
  edges: 37594

# Sydney's roads, from Transportation Networks for Research.
- name: road-sydney
  file: road-sydney.txt.gz
  vertices: 33113
  edges: 75379

# Men's tennis, from loser to winner (Jeff Sackmann, CC BY-NC-SA 4.0).
- name: tennis-atp
  file: tennis-atp-w.txt.gz
  vertices: 34062
  edges: 757773

# Chicago's roads with modelled volumes, from Transportation Networks for Research.
- name: traffic-chicago
  file: traffic-chicago-w.txt.gz
  vertices: 12448
  edges: 34850

# Moves between counties from 2005 to 2006 (US Internal Revenue Service).
- name: us-migration
  file: us-migration-w.txt.gz
  vertices: 3042
  edges: 85300

- name: web-Google-scc
  file: web-google-scc.txt.gz
  note: >-
    web-Google-scc is only the largest strong component of the paper's web-Google, so its figures
    cannot be compared with the paper's.
  vertices: 434818
  edges: 3419124

# Votes on Wikipedia (West et al.): SNAP's wiki-RfA, without the signs.
- name: wiki-RfA
  file: wiki-rfa.txt.gz
  vertices: 11259
  edges: 178016

# From a word to the words that define it, in Princeton's WordNet 3.0.
- name: wordnet-gloss
  file: wordnet-gloss.txt.gz
  vertices: 77167
  edges: 730043
