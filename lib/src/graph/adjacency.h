// A list of neighbours for each vertex, all in one array.
#pragma once

#include "base/array.h"
#include "eulerank/solve.h"

namespace eulerank {

struct Adjacency {
  Array<EdgeId> offsets;
  Array<Vertex> neighbours;

  Vertex vertex_count() const { return static_cast<Vertex>(offsets.size() - 1); }
  absl::Span<const Vertex> edges() const { return {neighbours.data(), offsets[vertex_count()]}; }
  absl::Span<Vertex> Of(Vertex v) {
    return {neighbours.data() + offsets[v], offsets[v + 1] - offsets[v]};
  }
  absl::Span<const Vertex> Of(Vertex v) const {
    return {neighbours.data() + offsets[v], offsets[v + 1] - offsets[v]};
  }

  // For a walk through a queue of vertices, which is now at `next`.
  [[gnu::always_inline]] void PrefetchAhead(const Vertex* next, const Vertex* end) const {
    constexpr std::ptrdiff_t kAhead = 8;
    if (end - next <= 2 * kAhead) return;
    __builtin_prefetch(&offsets[next[2 * kAhead]]);
    __builtin_prefetch(neighbours.data() + offsets[next[kAhead]]);
  }
};

// Over the edges that are inside the set, or else over those outside it.
Adjacency Successors(const Graph& graph, const EdgeSet& set, bool inside);

// The same edges, each listed at its other end.
Adjacency Transposed(const Adjacency& lists);

}  // namespace eulerank
