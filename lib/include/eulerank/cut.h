// Which edges to cut so that no cycle is left: a feedback arc set. Finding the least one is
// NP-hard, so this is a small one, with a proven bound on how much smaller another could be.
#pragma once

#include <functional>
#include <stop_token>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank {

struct CutOptions {
  std::vector<Edge> keep;                   // edges that may not be cut
  std::function<std::string(Vertex)> name;  // for messages; by default a vertex's number
  int threads = 0;                          // 0: all cores. The cut is the same for any number.
  std::stop_token stop;
};

// Without weights, each edge weighs 1. Parallel edges are cut together.
struct Cut {
  std::vector<EdgeId> edges;  // ascending
  Weight weight = 0;

  // No cut that spares the kept edges weighs less.
  Weight lower_bound = 0;

  bool is_minimum() const { return weight == lower_bound; }
};

// The result is checked: the other edges have no cycle, and each cut edge would close one.
// InvalidArgument: an edge to keep is not in the graph, or those edges close a cycle. Cancelled.
absl::StatusOr<Cut> CutCycles(const Graph& graph, const CutOptions& options = {});

}  // namespace eulerank
