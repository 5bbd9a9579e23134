#include "graph/adjacency.h"

#include <algorithm>
#include <array>

namespace eulerank {

// Whether an edge is wanted, and where a vertex's edges end, are coin tosses to the processor. So
// the edges go by in batches, with a branch on neither.
Adjacency Successors(const Graph& graph, const EdgeSet& set, bool inside) {
  constexpr EdgeId kEdgesPerBatch = 1024;
  const Vertex n = graph.vertex_count();
  const EdgeId m = graph.edge_count();
  Adjacency lists{Array<EdgeId>(n + 1), Array<Vertex>(m + 1)};
  const std::uint8_t* is_member = set.data();
  std::array<EdgeId, kEdgesPerBatch + 1> count_before{};
  EdgeId count = 0;
  for (EdgeId first = 0, v = 0; v <= n; first += kEdgesPerBatch) {
    const EdgeId size = std::min(kEdgesPerBatch, m - first);
    for (EdgeId i = 0; i < size; ++i) {
      lists.neighbours[count] = graph.target(first + i);
      count_before[i] = count;
      count += (is_member[first + i] != 0) == inside;
    }
    count_before[size] = count;
    for (; v <= n && graph.first_edge(v) <= first + size; ++v) {
      lists.offsets[v] = count_before[graph.first_edge(v) - first];
    }
  }
  return lists;
}

}  // namespace eulerank
