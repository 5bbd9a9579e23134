// A method for graphs that are nearly a DAG, or long and thin: Fulkerson's "An out-of-kilter method
// for minimal-cost flow problems" (1961), run while the graph is built up.
//
// All edges start as removed, so there is no excess. The vertices are inserted in order, each one
// level above its inserted predecessors. An edge that points back may then fail to rise. A search
// from both of its ends either moves levels until it does, or finds a cycle to keep it on. The
// vertices still to come are not in the way, and the smaller side ends the search, so most searches
// stay near their edge.
#pragma once

#include <memory>

#include "solve/pd_u/method.h"
#include "solve/pd_u/near_order.h"
#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

// For a network that is as it was built, and has no cap on levels.
template <typename Capacity>
std::unique_ptr<Method> StartInsertion(const Subgraph& graph,
                                       std::unique_ptr<Network<Capacity>> network, NearOrder order,
                                       Tally& tally);

// The same, run for as long as it is on course to beat the rounds. If it fails, it gives back the
// order, and the network, which then needs a StartFrom().
template <typename Capacity>
std::optional<SubgraphSolution> TryInsertion(const Subgraph& graph,
                                             std::unique_ptr<Network<Capacity>>& network,
                                             NearOrder& order, Tally& tally);

}  // namespace eulerank::pd_u
