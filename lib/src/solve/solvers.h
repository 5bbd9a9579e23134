// The algorithms, each a SubgraphSolver (driver.h) in a file of its own.
#pragma once

#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank {

SubgraphSolution PdU(Subgraph& graph, Tally& tally);
SubgraphSolution BfU(const Subgraph& graph, Tally& tally);
SubgraphSolution DsU(const Subgraph& graph, Tally& tally);
SubgraphSolution GrUD(const Subgraph& graph, Tally& tally);
SubgraphSolution GrUR(const Subgraph& graph, Tally& tally);
SubgraphSolution GreedyD(const Subgraph& graph, Tally& tally);
SubgraphSolution GreedyR(const Subgraph& graph, Tally& tally);

// Whether SolveOptions::whole_graph is open to it.
bool RunsOnWholeGraph(Algorithm algorithm);

}  // namespace eulerank
