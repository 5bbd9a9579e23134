#include "support/graphs.h"

#include <algorithm>
#include <fstream>

#include "base/random.h"
#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {

Graph GraphOf(const std::vector<Edge>& edges) {
  Vertex count = 0;
  for (const Edge& edge : edges) count = std::max({count, edge.source + 1, edge.target + 1});
  return Value(Graph::FromEdges(count, edges));
}

Graph PaperExample() {
  std::ifstream file(SourceFile("datasets/example.txt"));
  std::vector<Edge> edges;
  for (Edge edge; file >> edge.source >> edge.target;) edges.push_back(edge);
  return GraphOf(edges);
}

Graph RandomGraph(std::uint64_t seed, Vertex most_vertices) {
  Random random(seed);
  const Vertex n = 1 + random.Below(most_vertices);
  const std::size_t m = random.Below(n * (2 + random.Below(5)));
  const double mutual = random.Fraction() * random.Fraction();
  const double upward = random.Fraction();
  std::vector<Edge> edges;
  while (edges.size() < m) {
    Edge edge{random.Below(n), random.Below(n)};
    if (random.Chance(upward) && edge.source > edge.target) std::swap(edge.source, edge.target);
    edges.push_back(edge);
    if (random.Chance(mutual)) edges.push_back({edge.target, edge.source});
  }
  return Value(Graph::FromEdges(n, edges, {.keep_repeats = seed % 4 == 0, .threads = 1}));
}

Graph WithDrawnWeights(const Graph& graph, std::uint64_t seed, Weight heaviest, Weight factor) {
  Random random(seed);
  std::vector<Weight> weights(graph.edge_count());
  for (Weight& weight : weights)
    weight = factor * (1 + static_cast<Weight>(random.Next() % heaviest));
  return Value(Graph::FromWeightedEdges(graph.vertex_count(), graph.Edges(), weights));
}

}  // namespace eulerank::test
