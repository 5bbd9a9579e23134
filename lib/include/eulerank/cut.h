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

  // Edges and self-loops to leave out first, with their parallel copies, even if they are to be
  // kept. Those that the graph lacks are no error.
  std::vector<Edge> ignore = {};
};

// Without weights, each edge weighs 1. Parallel edges are cut together.
struct Cut {
  std::vector<EdgeId> edges;  // ascending
  Weight weight = 0;

  // No cut that spares the kept edges weighs less.
  Weight lower_bound = 0;

  std::vector<Vertex> self_loops = {};  // those that are not ignored, which must go too
  std::vector<EdgeId> ignored = {};     // ascending
  std::vector<std::size_t> gone = {};   // the places in `ignore` of what the graph lacks

  bool is_minimum() const { return weight == lower_bound; }

  // Apart from what is ignored, the graph has no cycle and no self-loop.
  bool is_empty() const { return edges.empty() && self_loops.empty(); }
};

// The result is checked: the other edges have no cycle, and each cut edge would close one.
// InvalidArgument: an edge to keep is not in the graph, or those edges close a cycle. Cancelled.
absl::StatusOr<Cut> CutCycles(const Graph& graph, const CutOptions& options = {});

// For each of the cut's edges, or the first `most`, a shortest cycle that it closes with edges that
// are neither cut nor ignored: its source, its target, and the other vertices in order. Of the
// options, only `threads` and `stop` count. InvalidArgument: it is not this graph's cut. Cancelled.
absl::StatusOr<std::vector<std::vector<Vertex>>> CyclesOfCut(const Graph& graph, const Cut& cut,
                                                             const CutOptions& options = {},
                                                             std::size_t most = kMaxEdges);

}  // namespace eulerank
