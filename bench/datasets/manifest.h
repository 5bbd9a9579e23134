// datasets/manifest.yaml: the known graphs and the paper's figures for them.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank::bench {

// What a file must hold to be a graph of the manifest. 0 vertices: anything.
struct ExpectedCounts {
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t extra_edges = 0;  // at most
};

// DataLoss gives both the graph's counts and the expected ones.
absl::Status CheckCounts(const Graph& graph, const ExpectedCounts& expected);

struct ManifestEntry {
  std::string name;  // as in the paper: "Gnutella"
  std::string file;  // as at SNAP: "p2p-Gnutella31.txt.gz"; empty for a graph that is not public
  std::string url;
  std::string note;  // a footnote for tables: why counts differ, or why it cannot be rerun

  // The paper's figures: vertices, edges, eulerian_vertices, eulerian_edges, refine_d_s, gr_u_d_s,
  // refine_r_s, gr_u_r_s, ds_u_s, c, ird, irr, ir_dsu, l_max_d, l_max_r, difference_edges, w,
  // direction_accuracy and greedy_direction_accuracy.
  // Empty for a graph that is not one of the paper's.
  std::map<std::string, double> paper;

  ExpectedCounts counts;
};

using Manifest = std::vector<ManifestEntry>;

// The manifest that ships with the program, in the paper's order.
absl::StatusOr<Manifest> LoadManifest();

// Null if there is none.
const ManifestEntry* FindEntry(const Manifest& manifest, const std::string& name);

std::vector<std::string> EntryNames(const Manifest& manifest);

// EULERANK_DATA_DIR, or else datasets/ in the working directory.
std::filesystem::path DefaultDataDir();

// A folder other than datasets/ must exist: it was typed, perhaps wrongly.
absl::Status CheckDataDir(const std::filesystem::path& data_dir);

// Reads the file, and holds it to the entry's counts.
absl::Status CheckDataFile(const ManifestEntry& entry, const std::filesystem::path& file);

// Under the entry's file name, gzipped or not.
std::optional<std::filesystem::path> FindDataFile(const ManifestEntry& entry,
                                                  const std::filesystem::path& data_dir);

}  // namespace eulerank::bench
