// BF-U (the paper's Algorithm 1, from Gupte et al.): a fresh Bellman-Ford run for every negative
// cycle. A run stops after the first pass that leaves a cycle among the parent edges.
#include <limits>
#include <optional>

#include "solve/paper/residual_graph.h"
#include "solve/solvers.h"

namespace eulerank {
namespace {

constexpr Slot kNoParent = std::numeric_limits<Slot>::max();

std::optional<Vertex> VertexOnParentCycle(const ResidualGraph& graph,
                                          const std::vector<Slot>& parent) {
  const Vertex n = graph.vertex_count();
  std::vector<Vertex> first_walk(n, n);
  for (Vertex start = 0; start < n; ++start) {
    Vertex v = start;
    for (; first_walk[v] == n && parent[v] != kNoParent; v = graph.owner(parent[v])) {
      first_walk[v] = start;
    }
    if (first_walk[v] == start) return v;
  }
  return std::nullopt;
}

// The edges of a negative cycle; none if there is no such cycle.
std::vector<Slot> BellmanFord(const ResidualGraph& graph, Tally& tally) {
  std::vector<std::int64_t> dst(graph.vertex_count(), 0);
  std::vector<Slot> parent(graph.vertex_count(), kNoParent);
  std::optional<Vertex> on_cycle;
  while (!on_cycle) {
    bool relaxed = false;
    std::uint64_t scanned = 0;
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      graph.ForEachOpen(u, [&](Slot s) {
        ++scanned;
        const Vertex v = graph.neighbour(s);
        if (dst[u] + graph.weight(s) >= dst[v]) return;
        dst[v] = dst[u] + graph.weight(s);
        parent[v] = s;
        relaxed = true;
      });
    }
    tally.Scanned(scanned + std::uint64_t{2} * graph.vertex_count());  // with the parents below
    if (!relaxed) return {};
    on_cycle = VertexOnParentCycle(graph, parent);
  }
  std::vector<Slot> cycle = {parent[*on_cycle]};
  while (graph.owner(cycle.back()) != *on_cycle) cycle.push_back(parent[graph.owner(cycle.back())]);
  return cycle;
}

}  // namespace

SubgraphSolution BfU(const Subgraph& graph, Tally& tally) {
  ResidualGraph residual(graph, tally);
  while (true) {
    const std::vector<Slot> cycle = BellmanFord(residual, tally);
    if (cycle.empty()) return {residual.ReversedEdges()};
    for (const Slot s : cycle) residual.Reverse(s);
    tally.CountIteration();
  }
}

}  // namespace eulerank
