// What a solver is given, a part of the graph with its vertices renumbered from 0, and what it
// returns.
#pragma once

#include <numeric>

#include "absl/types/span.h"
#include "base/array.h"
#include "eulerank/graph.h"

namespace eulerank {

// Laid out as Graph is, and in the same order.
struct Subgraph {
  Array<EdgeId> offsets;
  Array<Vertex> targets;
  Array<Weight> weights;         // empty if the graph has none
  std::uint32_t max_levels = 0;  // 0: any number
  std::uint64_t components = 1;  // more in a batch

  Vertex vertex_count() const { return static_cast<Vertex>(offsets.size() - 1); }
  EdgeId edge_count() const { return offsets[vertex_count()]; }
  std::uint64_t size() const { return std::uint64_t{vertex_count()} + edge_count(); }
  double degree() const { return 1.0 * edge_count() / vertex_count(); }
  bool weighted() const { return weights.size() > 0; }
  Weight weight(EdgeId e) const { return weighted() ? weights[e] : 1; }
  Weight total_weight() const {
    return weighted() ? std::reduce(weights.begin(), weights.end()) : edge_count();
  }
  absl::Span<const Vertex> successors(Vertex v) const {
    return {targets.data() + offsets[v], offsets[v + 1] - offsets[v]};
  }
};

struct SubgraphSolution {
  Array<std::uint8_t> kept;    // 1 or 0 for each edge; empty if there are weights
  Array<Weight> kept_weight;   // empty if there are none
  Array<std::int32_t> levels;  // some ranking of least agony, if the solver has one
};

}  // namespace eulerank
