// Where pd-u starts. From flat levels it needs about a round for every two levels of the answer, so
// a deep hierarchy needs a better guess. Only speed depends on it.
#pragma once

#include <optional>

#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

struct Guess {
  Array<Level> levels;
  bool is_deep = false;  // the graph is nearly a DAG
};

// Nothing if flat levels will do as well. The network must be as it was built.
template <typename Amount>
std::optional<Guess> GuessLevels(const Subgraph& graph, const Network<Amount>& network,
                                 Tally& tally);

}  // namespace eulerank::pd_u
