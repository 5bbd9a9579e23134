// pd-u's general method: the primal-dual method of Ford and Fulkerson. In each round a search sets
// exact labels (label_search.h), and push-relabel pulses move the excess along them (discharge.h)
// until they are stale.
//
// A round takes O(n m) time and delivers a unit at least, so the bound is O(n m W) for a total
// weight of W. On most graphs a round costs a few looks at each edge, and there are tens at most.
#pragma once

#include <memory>

#include "solve/pd_u/method.h"
#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

// From any flow and potentials that keep the network's invariant.
template <typename Capacity>
std::unique_ptr<Method> StartRounds(const Subgraph& graph,
                                    std::unique_ptr<Network<Capacity>> network, Tally& tally);

}  // namespace eulerank::pd_u
