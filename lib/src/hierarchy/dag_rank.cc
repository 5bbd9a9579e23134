// Kahn's topological sort, first in, first out: a vertex becomes ready when the highest of its
// predecessors is taken.
#include <algorithm>

#include "base/parallel.h"
#include "hierarchy/ranks.h"

namespace eulerank {

absl::StatusOr<Ranking> DagRank(const Adjacency& dag) {
  const Vertex n = dag.vertex_count();
  Ranking rank = ZeroedVector<std::uint32_t>(n);
  EdgeId* waiting = rank.data();  // a vertex gets its rank once it waits for no edge
  for (const Vertex v : dag.edges()) ++waiting[v];

  Array<Vertex> order(n + 1);
  std::size_t ready = 0;
  for (Vertex v = 0; v < n; ++v) {
    order[ready] = v;
    ready += waiting[v] == 0;
  }
  std::uint32_t level = 0;
  for (std::size_t i = 0; i < ready; ++level) {
    for (const std::size_t level_end = ready; i < level_end; ++i) {
      dag.PrefetchAhead(order.data() + i, order.data() + ready);
      rank[order[i]] = level;
      for (const Vertex v : dag.Of(order[i])) {
        order[ready] = v;
        ready += --waiting[v] == 0;
      }
    }
  }
  if (ready == n) return rank;
  return absl::FailedPreconditionError("the edges outside the Eulerian subgraph hold a cycle");
}

}  // namespace eulerank
