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
};

}  // namespace eulerank
