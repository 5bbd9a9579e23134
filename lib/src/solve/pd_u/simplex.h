// A method for weighted graphs on which the rounds would be many, each delivering little: the
// primal network simplex, on strongly feasible trees (Cunningham, "A network simplex method",
// 1976), with Grigoriadis's block search. It solves the flow problem of network.h on the graph's
// chains.
#pragma once

#include <memory>

#include "solve/pd_u/method.h"
#include "solve/pd_u/switches.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

std::unique_ptr<Method> StartSimplex(const Subgraph& graph, const Switches& switches, Tally& tally);

}  // namespace eulerank::pd_u
