// Small graphs for the tests of the analyses.
#pragma once

#include <numeric>
#include <vector>

#include "base/random.h"
#include "eulerank/hierarchy.h"
#include "support/status.h"

namespace eulerank::test {

inline Graph GraphOf(Vertex vertex_count, const std::vector<Edge>& edges) {
  return Value(Graph::FromEdges(vertex_count, edges, {.threads = 1}));
}

inline Hierarchy HierarchyOf(const Graph& graph, Algorithm algorithm = Algorithm::kPdU) {
  return Value(Decompose(graph, {.algorithm = algorithm, .threads = 1}));
}

inline Graph RandomGraph(Random& random, Vertex vertex_count, std::size_t edge_count) {
  std::vector<Edge> edges(edge_count);
  for (Edge& edge : edges) edge = {random.Below(vertex_count), random.Below(vertex_count)};
  return GraphOf(vertex_count, edges);
}

inline std::vector<Vertex> Identity(Vertex vertex_count) {
  std::vector<Vertex> vertices(vertex_count);
  std::iota(vertices.begin(), vertices.end(), 0);
  return vertices;
}

inline std::vector<Vertex> RandomNames(Random& random, Vertex vertex_count) {
  std::vector<Vertex> names = Identity(vertex_count);
  random.Shuffle(names);
  return names;
}

// Vertex v becomes names[v].
inline Graph Renamed(const Graph& graph, const std::vector<Vertex>& names) {
  std::vector<Edge> edges = graph.Edges();
  for (Edge& edge : edges) edge = {names[edge.source], names[edge.target]};
  return GraphOf(graph.vertex_count(), edges);
}

// Every vertex follows all of the next level up, and is friends with all of its own.
inline Graph PlantedGraph(const Ranking& level) {
  std::vector<Edge> edges;
  for (Vertex u = 0; u < level.size(); ++u) {
    for (Vertex v = 0; v < level.size(); ++v) {
      if (level[v] == level[u] || level[v] == level[u] + 1) edges.push_back({u, v});
    }
  }
  return GraphOf(level.size(), edges);
}

// sizes[r] vertices of rank r, in ascending order.
inline Ranking LevelsOfSizes(const std::vector<Vertex>& sizes) {
  Ranking level;
  for (std::uint32_t r = 0; r < sizes.size(); ++r) level.insert(level.end(), sizes[r], r);
  return level;
}

}  // namespace eulerank::test
