// In a deep hierarchy most edges rise by many levels, and play no part. pd-u solves without them,
// adds any that the new levels have brought close, and goes on from the answer that it has: column
// generation, as in Ford and Fulkerson, "A suggested computation for maximal multi-commodity
// network flows" (1958). What counts as close doubles each time, so this soon ends.
#pragma once

#include <memory>

#include "solve/pd_u/method.h"
#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

// The rounds on the edges that rise by little in this guess. Null if those are too many.
template <typename Capacity>
std::unique_ptr<Method> StartWorkingSetIfItPays(const Subgraph& graph,
                                                absl::Span<const Level> levels,
                                                const Switches& switches, Tally& tally);

}  // namespace eulerank::pd_u
