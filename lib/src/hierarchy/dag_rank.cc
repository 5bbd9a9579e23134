// Kahn's topological sort, first in, first out: a vertex becomes ready when the highest of its
// predecessors is taken.
#include <algorithm>

#include "base/array.h"
#include "hierarchy/ranks.h"

namespace eulerank {

absl::StatusOr<Ranking> DagRank(const Graph& graph, const EdgeSet& eulerian) {
  const Vertex n = graph.vertex_count();
  Array<EdgeId> waiting(n);
  std::ranges::fill(waiting, 0);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) waiting[graph.target(e)] += eulerian[e] == 0;

  Array<Vertex> order(n + 1);
  std::size_t ready = 0;
  for (Vertex v = 0; v < n; ++v) {
    order[ready] = v;
    ready += waiting[v] == 0;
  }
  Ranking rank = ZeroedVector<std::uint32_t>(n);
  for (std::size_t i = 0; i < ready; ++i) {
    const Vertex u = order[i];
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
      if (eulerian[e] != 0) continue;
      const Vertex v = graph.target(e);
      rank[v] = rank[u] + 1;
      order[ready] = v;
      ready += --waiting[v] == 0;
    }
  }
  if (ready == n) return rank;
  return absl::FailedPreconditionError("the edges outside the Eulerian subgraph hold a cycle");
}

}  // namespace eulerank
