// Greedy-D and Greedy-R (the paper's Algorithms 5 to 8). A vertex's label is its out-degree minus
// its in-degree, and a pn-path leads from a positive label to a negative one. Taking out the
// pn-paths, shortest first, leaves every label at zero: an Eulerian subgraph, usually near maximum.
#pragma once

#include <cstdint>
#include <vector>

#include "solve/paper/residual_graph.h"
#include "solve/tally.h"

namespace eulerank {

enum class PnPathAction {
  kDelete,   // Greedy-D
  kReverse,  // Greedy-R: a later path may run back over an edge, and so restore it
};

// Leaves the edges that it took out reversed. Returns the number of pn-paths of each length.
std::vector<std::uint64_t> Greedy(ResidualGraph& graph, PnPathAction action, Tally& tally);

}  // namespace eulerank
