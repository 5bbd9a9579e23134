// datasets/manifest.yaml: the known graphs and the paper's figures for them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace eulerank::bench {

struct ManifestEntry {
  std::string name;  // as in the paper: "Gnutella"
  std::string file;  // as at SNAP: "p2p-Gnutella31.txt.gz"; empty for a graph that is not public
  std::string url;
  std::string note;  // a footnote for tables: why counts differ, or why it cannot be rerun

  // The paper's figures: vertices, edges, eulerian_vertices, eulerian_edges, refine_d_s, gr_u_d_s,
  // refine_r_s, gr_u_r_s, ds_u_s, c, ird, irr, ir_dsu, l_max_d, l_max_r, difference_edges and w.
  // Empty for a graph that is not one of the paper's.
  std::map<std::string, double> paper;
};

// The manifest that ships with the program, in the paper's order.
absl::StatusOr<std::vector<ManifestEntry>> LoadManifest();

}  // namespace eulerank::bench
