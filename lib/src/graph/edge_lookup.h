// Finds edges by their ends and ends by their edge, in logarithmic time.
#pragma once

#include <algorithm>
#include <ranges>
#include <utility>

#include "eulerank/graph.h"

namespace eulerank {

// The first and one past the last. There are several if the graph has parallel edges.
inline std::pair<EdgeId, EdgeId> EdgesBetween(const Graph& graph, Vertex source, Vertex target) {
  const absl::Span<const Vertex> targets = graph.successors(source);
  const auto [first, last] = std::equal_range(targets.begin(), targets.end(), target);
  return {graph.first_edge(source) + (first - targets.begin()),
          graph.first_edge(source) + (last - targets.begin())};
}

inline bool HasEdge(const Graph& graph, Vertex source, Vertex target) {
  return std::ranges::binary_search(graph.successors(source), target);
}

inline Edge EndsOf(const Graph& graph, EdgeId e) {
  const auto ends_earlier = [&](Vertex v) { return graph.end_edge(v) <= e; };
  const auto vertices = std::views::iota(Vertex{0}, graph.vertex_count());
  return {*std::ranges::partition_point(vertices, ends_earlier), graph.target(e)};
}

}  // namespace eulerank
