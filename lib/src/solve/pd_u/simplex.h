// A method for weighted graphs on which the rounds would be many, each delivering little: the
// primal network simplex, on strongly feasible trees (Cunningham, "A network simplex method",
// 1976), with Grigoriadis's block search. It solves the flow problem of network.h on the graph's
// chains.
#pragma once

#include <optional>

#include "solve/pd_u/chains.h"
#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

// Nothing if the graph is too large, or once the work has passed its budget.
std::optional<SubgraphSolution> SolveBySimplex(const Subgraph& graph, const Chains& chains,
                                               Tally& tally);

}  // namespace eulerank::pd_u
