// What a solver is given: a part of the graph, with its vertices renumbered from 0.
#pragma once

#include "absl/types/span.h"
#include "base/array.h"
#include "eulerank/graph.h"

namespace eulerank {

// Laid out as Graph is, and in the same order.
struct Subgraph {
  Array<EdgeId> offsets;
  Array<Vertex> targets;

  Vertex vertex_count() const { return static_cast<Vertex>(offsets.size() - 1); }
  EdgeId edge_count() const { return offsets[vertex_count()]; }
  absl::Span<const Vertex> successors(Vertex v) const {
    return {targets.data() + offsets[v], offsets[v + 1] - offsets[v]};
  }
};

}  // namespace eulerank
