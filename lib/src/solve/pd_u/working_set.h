// In a deep hierarchy most edges rise by many levels, and play no part. pd-u solves without them,
// adds any that the new levels have brought close, and goes on from the answer that it has: column
// generation, as in Ford and Fulkerson, "A suggested computation for maximal multi-commodity
// network flows" (1958). What counts as close doubles each time, so this soon ends.
#pragma once

#include <optional>

#include "solve/pd_u/network.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

class WorkingSet {
 public:
  // The edges that rise by little in this guess, if they are few enough.
  static std::optional<WorkingSet> IfItPays(const Subgraph& graph, absl::Span<const Level> levels,
                                            Tally& tally);

  // Solves the whole graph, from the same guess.
  template <typename Capacity>
  SubgraphSolution Solve(Array<Level> levels, Tally& tally);

 private:
  explicit WorkingSet(const Subgraph& graph);

  // Adds the edges that rise by little. False if all those outside rose by 1 at least: if the
  // levels solve the set, they then solve the graph.
  bool Grow(absl::Span<const Level> levels);

  // The set as a graph on all the vertices. Its edges are in the order of the whole graph's.
  Subgraph Extract() const;

  const Subgraph& graph_;
  Array<std::uint8_t> is_member_;
  Array<EdgeId> offsets_;
  Array<EdgeId> edges_;  // as the whole graph numbers them
  EdgeId size_ = 0;
  std::int64_t reach_ = 3;  // the highest rise that the next Grow() takes in
};

}  // namespace eulerank::pd_u
