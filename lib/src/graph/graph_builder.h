#pragma once

#include <vector>

#include "eulerank/graph.h"

namespace eulerank {

class GraphBuilder {
 public:
  using Blocks = std::vector<absl::Span<const Edge>>;

  // Graph::FromEdges() for edges that lie in several blocks, on the caller's arena.
  static absl::StatusOr<Graph> Build(std::size_t vertex_count, const Blocks& blocks,
                                     const GraphOptions& options);

  // The same for Graph::FromWeightedEdges(). A self-loop of weight 0 is no edge, and is counted as
  // dropped only on request.
  static absl::StatusOr<Graph> BuildWeighted(std::size_t vertex_count, const Blocks& blocks,
                                             absl::Span<const Weight> weights,
                                             bool zero_loops_count = false);

  // Makes the graph remember `count` self-loops, at these vertices in any order.
  static void SetSelfLoops(Graph& graph, std::vector<Vertex> vertices, std::size_t count);
};

}  // namespace eulerank
