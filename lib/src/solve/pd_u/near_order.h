// A guess at the levels of a graph that is nearly a DAG. Only speed depends on it.
#pragma once

#include <optional>

#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

struct NearOrder {
  Array<Vertex> vertices;  // few edges lead back in this order
  Array<Level> levels;     // the longest path into each vertex over the other edges
};

// Nothing if too many edges lead back. It takes linear time.
std::optional<NearOrder> FindNearOrder(const Subgraph& graph, Tally& tally);

// Merges neighbouring levels, until about as much weight could be kept on the short edges that
// rise past each level as there is on the edges that fall past it.
void MergeLevels(const Subgraph& graph, Array<Level>& levels);

// Centres the levels in the range, and squeezes them if they do not fit.
void FitLevels(LevelRange range, Array<Level>& levels);

}  // namespace eulerank::pd_u
