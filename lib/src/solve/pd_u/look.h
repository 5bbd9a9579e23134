// A cheap look at a component's shape, by which pd-u chooses a method. Only speed depends on it.
#pragma once

#include <optional>

#include "solve/pd_u/near_order.h"
#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

struct Look {
  bool is_tiny = false;  // or a batch of tiny components; then nothing else is set
  bool has_varied_weights = false;
  // In hops, if it spreads no faster than a map does. Else 0, as also where that cannot matter.
  std::uint32_t length = 0;
  bool is_thin = false;            // far longer than it is wide
  std::optional<NearOrder> order;  // if it is thin, or nearly a DAG
};

Look LookAt(const Subgraph& graph, Tally& tally);

}  // namespace eulerank::pd_u
