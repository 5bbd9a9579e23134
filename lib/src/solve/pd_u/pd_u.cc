// pd-u in its plainest form: shortest paths on reduced costs, then a maximum flow on the tight
// arcs.
#include <algorithm>
#include <queue>

#include "solve/paper/residual_graph.h"
#include "solve/solvers.h"

namespace eulerank {

Array<std::uint8_t> PdU(const Subgraph& graph, Tally& tally) {
  ResidualGraph residual(graph);
  const Vertex n = graph.vertex_count();
  std::vector<std::int64_t> potential(n, 0);
  std::vector<std::int32_t> excess(n, 0);
  for (Vertex u = 0; u < n; ++u) {
    for (Slot s = residual.first_slot(u); s < residual.end_slot(u); ++s) {
      excess[u] -= residual.weight(s);
    }
  }
  const auto cost = [&](Vertex u, Slot s) {
    return potential[u] - residual.weight(s) - potential[residual.neighbour(s)];
  };
  while (std::ranges::any_of(excess, [](auto e) { return e > 0; })) {
    // Distances to the deficits, as (reduced cost, hops).
    using Key = std::pair<std::int64_t, Vertex>;
    constexpr std::int64_t kUnit = std::int64_t{1} << 31;
    std::vector<std::int64_t> distance(n, kUnit * kUnit);
    std::priority_queue<Key, std::vector<Key>, std::greater<>> heap;
    for (Vertex u = 0; u < n; ++u) {
      if (excess[u] < 0) heap.emplace(distance[u] = 0, u);
    }
    while (!heap.empty()) {
      const auto [d, v] = heap.top();
      heap.pop();
      if (d != distance[v]) continue;
      for (Slot s = residual.first_slot(v); s < residual.end_slot(v); ++s) {
        const Vertex u = residual.neighbour(s);
        const std::int64_t through = d - cost(v, s) * kUnit + 1;
        if (!residual.is_open(s) && through < distance[u]) heap.emplace(distance[u] = through, u);
      }
    }
    for (Vertex u = 0; u < n; ++u) potential[u] -= distance[u] / kUnit;
    tally.Scanned(graph.edge_count());

    std::vector<std::uint8_t> seen(n, false);
    std::vector<Slot> next(n);
    std::vector<Slot> path;
    for (Vertex u = 0; u < n; ++u) next[u] = residual.first_slot(u);
    for (Vertex start = 0; start < n; ++start) {
      for (Vertex u = start; excess[start] > 0;) {
        if (excess[u] < 0) {
          for (const Slot s : path) residual.Reverse(s);
          path.clear();
          ++excess[u];
          --excess[u = start];
          continue;
        }
        next[u] = residual.FindOpen(next[u], residual.end_slot(u), [&](Slot s) {
          return cost(u, s) == 0 && !seen[residual.neighbour(s)] &&
                 distance[residual.neighbour(s)] % kUnit < distance[u] % kUnit;
        });
        if (next[u] != residual.end_slot(u)) {
          path.push_back(next[u]);
          u = residual.neighbour(next[u]);
          continue;
        }
        seen[u] = true;
        if (path.empty()) break;
        u = residual.owner(path.back());
        path.pop_back();
      }
    }
  }
  residual.ReverseAll();
  return residual.ReversedEdges();
}

}  // namespace eulerank
