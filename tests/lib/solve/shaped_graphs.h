#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/random.h"
#include "shapes/shapes.h"
#include "support/status.h"

namespace eulerank::test {

inline Graph OfShape(std::string_view shape, std::uint64_t edges) {
  return Value(shapes::Draw({std::string(shape), edges}));
}

// `kind` is "own", "uniform", "heavy-tailed", "increasing" or "equal". Edges are numbered by their
// tails, so a weight that is the number increases along most paths.
inline Graph Reweighted(const Graph& graph, std::string_view kind) {
  if (kind == "own") return graph;
  Random random(1);
  std::vector<Weight> weights(graph.edge_count(), 7);
  for (EdgeId e = 0; e < weights.size(); ++e) {
    if (kind == "uniform") weights[e] = 1 + random.Below(1000);
    if (kind == "heavy-tailed") weights[e] = 1'000'000 / (1 + random.Below(1'000'000));
    if (kind == "increasing") weights[e] = 1 + e;
  }
  return Value(Graph::FromWeightedEdges(graph.vertex_count(), graph.Edges(), weights));
}

}  // namespace eulerank::test
