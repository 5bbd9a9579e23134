// Improves a guess at the levels by coordinate descent: each vertex in turn moves to where its own
// edges have the least agony, a weighted median of its neighbours' levels. Only speed depends on
// it.
#pragma once

#include "solve/pd_u/network.h"

namespace eulerank::pd_u {

enum class Direction { kForward, kBackward };

// An empty `order` is that of the vertices' numbers.
template <typename Capacity>
void Sweep(const Network<Capacity>& network, absl::Span<const Vertex> order, Direction direction,
           LevelRange range, Array<Level>& levels);

}  // namespace eulerank::pd_u
