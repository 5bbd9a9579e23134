// In a deep hierarchy most edges rise by many levels, and play no part. pd-u solves without them,
// adds any that the new levels have brought close, and goes on from the answer that it has: column
// generation, as in Ford and Fulkerson, "A suggested computation for maximal multi-commodity
// network flows" (1958). What counts as close doubles each time, so this soon ends.
#pragma once

#include "solve/pd_u/network.h"

namespace eulerank::pd_u {

class WorkingSet {
 public:
  explicit WorkingSet(const Subgraph& graph);

  // Adds the edges that rise by little. False if all those outside rose by 1 at least: if the
  // levels solve the set, they then solve the graph.
  bool Grow(absl::Span<const Level> levels);

  EdgeId size() const { return size_; }

  // The set as a graph on all the vertices. Its edges are in the order of the whole graph's.
  Subgraph Extract() const;

  EdgeId whole_edge(EdgeId e) const { return edges_[e]; }

 private:
  const Subgraph& graph_;
  Array<std::uint8_t> is_member_;
  Array<EdgeId> offsets_;
  Array<EdgeId> edges_;
  EdgeId size_ = 0;
  std::int64_t reach_ = 3;  // the highest rise that the next Grow() takes in
};

}  // namespace eulerank::pd_u
