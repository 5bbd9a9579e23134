// A vertex's rank is its layer in a topological sort.
#include "base/parallel.h"
#include "hierarchy/ranks.h"
#include "hierarchy/topological_queue.h"

namespace eulerank {

absl::StatusOr<Ranking> DagRank(const Adjacency& dag) {
  const Vertex n = dag.vertex_count();
  Ranking rank = ZeroedVector<std::uint32_t>(n);
  EdgeId* waiting = rank.data();  // a vertex gets its rank once it waits for no edge
  ForEachShare(dag.edges().size(), 4 * kLightGrain,
               [&](std::size_t begin, std::size_t end, auto is_shared) {
                 for (const Vertex v : dag.edges().subspan(begin, end - begin))
                   AddTo(waiting[v], 1, is_shared);
               });
  TopologicalQueue queue(waiting, n);
  queue.Fill(n, 4 * kLightGrain, [&](Vertex begin, Vertex end, auto& writer) {
    for (Vertex v = begin; v < end; ++v) writer.AddIf(waiting[v] == 0, v);
  });
  std::uint32_t level = 0;
  for (auto layer = queue.NextLayer(); !layer.empty(); layer = queue.NextLayer(), ++level) {
    queue.Fill(layer.size(), 4 * kVertexGrain,
               [&](std::size_t begin, std::size_t end, auto& writer) {
                 for (std::size_t i = begin; i < end; ++i) {
                   dag.PrefetchAhead(&layer[i], layer.data() + end);
                   rank[layer[i]] = level;
                   for (const Vertex v : dag.Of(layer[i])) writer.Release(v);
                 }
               });
  }
  if (queue.size() == n) return rank;
  return absl::FailedPreconditionError("the edges outside the Eulerian subgraph hold a cycle");
}

}  // namespace eulerank
