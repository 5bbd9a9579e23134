// The algorithms, each a SubgraphSolver (driver.h) in a file of its own.
#pragma once

#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank {

Array<std::uint8_t> PdU(const Subgraph& graph, Tally& tally);
Array<std::uint8_t> BfU(const Subgraph& graph, Tally& tally);
Array<std::uint8_t> DsU(const Subgraph& graph, Tally& tally);
Array<std::uint8_t> GrUD(const Subgraph& graph, Tally& tally);
Array<std::uint8_t> GrUR(const Subgraph& graph, Tally& tally);
Array<std::uint8_t> GreedyD(const Subgraph& graph, Tally& tally);
Array<std::uint8_t> GreedyR(const Subgraph& graph, Tally& tally);

}  // namespace eulerank
