// An order for a graph that is nearly a DAG, and a guess at its levels. Only speed depends on them.
#pragma once

#include <optional>

#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

struct NearOrder {
  Array<Vertex> vertices;  // few edges lead back in this order
  Array<Level> levels;     // the longest path into each vertex over the other edges
  std::uint64_t edges_back = 0;
};

// It takes linear time.
NearOrder GreedyOrder(const Subgraph& graph, Tally& tally);

// The same, or nothing if much of the weight leads back.
std::optional<NearOrder> FindNearOrder(const Subgraph& graph, Tally& tally);

// Merges neighbouring levels, until about as much weight could be kept on the short edges that
// rise past each level as there is on the edges that fall past it.
void MergeLevels(const Subgraph& graph, Array<Level>& levels);

// Centres the levels in the range, and squeezes them if they do not fit.
void FitLevels(LevelRange range, Array<Level>& levels);

}  // namespace eulerank::pd_u
