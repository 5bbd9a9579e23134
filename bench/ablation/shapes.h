// Synthetic graphs of many shapes, on which to hunt for runaway work.
#pragma once

#include <string_view>
#include <vector>

#include "eulerank/graph.h"

namespace eulerank::shapes {

// The generated kinds, some that are as long and thin as a graph can be, and deep ones on which one
// method is far faster than the others.
std::vector<std::string_view> Names();

inline constexpr Vertex kFewestEdges = 1000;

// With about that many edges. Some shapes have weights of their own.
Graph OfShape(std::string_view shape, Vertex edges);

// "own", "uniform", "heavy-tailed", "increasing" or "equal".
Graph Reweighted(const Graph& graph, std::string_view kind);

}  // namespace eulerank::shapes
