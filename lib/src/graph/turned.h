#pragma once

#include <utility>
#include <vector>

#include "eulerank/graph.h"

namespace eulerank {

// The graph with those edges reversed for which `turns(edge)` holds. It is built on one thread.
template <typename Turns>
absl::StatusOr<Graph> Turned(const Graph& graph, const Turns& turns) {
  std::vector<Edge> edges = graph.Edges();
  for (Edge& edge : edges) {
    if (turns(edge)) std::swap(edge.source, edge.target);
  }
  if (!graph.weighted())
    return Graph::FromEdges(graph.vertex_count(), edges, {.keep_repeats = true, .threads = 1});
  std::vector<Weight> weights(edges.size());
  for (EdgeId e = 0; e < edges.size(); ++e) weights[e] = graph.weight(e);
  return Graph::FromWeightedEdges(graph.vertex_count(), edges, weights, 1);
}

}  // namespace eulerank
