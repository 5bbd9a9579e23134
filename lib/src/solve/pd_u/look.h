// A cheap look at a component's shape, which names the favourite of the race. Only speed depends
// on it.
#pragma once

#include <optional>

#include "solve/pd_u/near_order.h"
#include "solve/pd_u/switches.h"
#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

struct Look {
  MethodKind favourite;
  std::optional<NearOrder> order;  // for insertion and the deep rounds

  // Insertion is the favourite only while it keeps pace, and then the deep rounds are.
  bool is_on_trial = false;
};

Look LookAt(const Subgraph& graph, Tally& tally);

}  // namespace eulerank::pd_u
