// The two steps of GR-U after Greedy. In both, the edges of weight +1 are the Eulerian subgraph.
#pragma once

#include "solve/paper/residual_graph.h"
#include "solve/tally.h"

namespace eulerank {

// Line 4 of GR-U: moves the cycles among the edges of weight -1 into the subgraph.
void MoveCycles(ResidualGraph& graph, Tally& tally);

// Refine (the paper's Algorithm 9): makes the subgraph maximum. The other edges must form a DAG.
void Refine(ResidualGraph& graph, Tally& tally);

}  // namespace eulerank
