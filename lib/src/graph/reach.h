#pragma once

#include "base/bitmap.h"
#include "eulerank/graph.h"

namespace eulerank {

// The vertices that a path from `start` leads to, itself included. Runs on the caller's arena.
Bitmap ReachedFrom(const Graph& graph, Vertex start);

}  // namespace eulerank
