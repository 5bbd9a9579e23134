// Both run on the caller's arena.
#pragma once

#include "base/bitmap.h"
#include "eulerank/graph.h"

namespace eulerank {

// The vertices that an edge leads to from one of these. It is fastest if they ascend.
Bitmap TargetsFrom(const Graph& graph, absl::Span<const Vertex> vertices);

// The vertices that a path from `start` leads to, itself included.
Bitmap ReachedFrom(const Graph& graph, Vertex start);

}  // namespace eulerank
