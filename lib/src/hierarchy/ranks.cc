#include "hierarchy/ranks.h"

#include <algorithm>
#include <deque>

namespace eulerank {

absl::StatusOr<Ranking> DagRank(const Graph& graph, const EdgeSet& eulerian) {
  const Vertex n = graph.vertex_count();
  std::vector<EdgeId> waiting(n, 0);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) waiting[graph.target(e)] += !eulerian[e];
  std::vector<Vertex> order;
  for (Vertex v = 0; v < n; ++v) {
    if (waiting[v] == 0) order.push_back(v);
  }
  Ranking rank(n, 0);
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Vertex u = order[i];
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
      if (eulerian[e] || --waiting[graph.target(e)] > 0) continue;
      rank[graph.target(e)] = rank[u] + 1;
      order.push_back(graph.target(e));
    }
  }
  if (order.size() == n) return rank;
  return absl::FailedPreconditionError("the edges outside the Eulerian subgraph hold a cycle");
}

absl::StatusOr<Ranking> AgonyRank(const Graph& graph, const EdgeSet& eulerian,
                                  const Ranking& dag_rank) {
  Ranking rank = dag_rank;
  for (bool changed = true; changed;) {
    changed = false;
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
        const Vertex v = graph.target(e);
        if (eulerian[e] ? rank[v] <= rank[u] + 1 : rank[v] > rank[u]) continue;
        eulerian[e] ? rank[u] = rank[v] - 1 : rank[v] = rank[u] + 1;
        changed = true;
        if (rank[v] >= graph.vertex_count()) {
          return absl::FailedPreconditionError("the Eulerian subgraph is not maximum");
        }
      }
    }
  }
  return rank;
}

}  // namespace eulerank
