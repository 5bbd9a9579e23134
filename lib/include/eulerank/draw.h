// A picture of a hierarchy in Graphviz's DOT language. The levels are rows, the highest on top, and
// the edges that do not climb are dashed.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

// Past either of these, a picture of every vertex is hard to read, and slow to lay out.
inline constexpr std::size_t kMaxDrawnVertices = 50;
inline constexpr std::size_t kMaxDrawnEdges = 300;  // parallel ones count as one

struct DrawOptions {
  std::function<std::string(Vertex)> name;  // any UTF-8 text; by default a vertex's number
  int decimals = 0;                         // weights are shown divided by 10^decimals

  // Draw one box for each level, with its leading names, and the weight between the boxes. If it is
  // unset, the graph's size decides.
  std::optional<bool> boxes;
};

// InvalidArgument: the ranking is not of this graph, or has more levels than vertices.
absl::StatusOr<std::string> DrawHierarchy(const Graph& graph, const Ranking& ranking,
                                          const DrawOptions& options = {});

}  // namespace eulerank
