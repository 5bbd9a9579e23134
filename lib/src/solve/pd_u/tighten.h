#pragma once

#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

// An edge can keep no more than enters its tail, or than leaves its head. This lowers each weight
// to a little above that, which changes neither the maximum subgraphs nor the best rankings. An
// edge far heavier than its neighbours would otherwise start as an excess that floods them all.
// Not for a graph with a cap on levels, whose paths start and end anywhere.
void TightenWeights(Subgraph& graph, Tally& tally);

}  // namespace eulerank::pd_u
