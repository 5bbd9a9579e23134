// Where the rounds start. From flat levels they need about a round for every two levels of the
// answer, so a deep hierarchy needs a better guess. Only speed depends on it.
#pragma once

#include <optional>

#include "solve/pd_u/near_order.h"
#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

// For a graph that is nearly a DAG.
template <typename Capacity>
Array<Level> GuessDeepLevels(const Subgraph& graph, const Network<Capacity>& network,
                             NearOrder order, Tally& tally);

// For any other; nothing if flat levels will do as well. The network must be as it was built.
template <typename Capacity>
std::optional<Array<Level>> GuessShallowLevels(const Subgraph& graph,
                                               const Network<Capacity>& network, Tally& tally);

}  // namespace eulerank::pd_u
