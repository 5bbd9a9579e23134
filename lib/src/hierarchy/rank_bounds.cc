#include "hierarchy/rank_bounds.h"

namespace eulerank {

RankBounds::RankBounds(const Graph& graph, const EdgeSet& eulerian)
    : graph_(graph), bounded_(graph.edge_count()), first_eulerian_(graph.vertex_count()) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) first_eulerian_[v] = graph.end_edge(v);
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    EdgeId next = graph.first_edge(u);
    const std::uint8_t* kept = eulerian.data() + next;
    for (const Vertex v : graph.successors(u)) {
      if (*kept++ != 0) {
        bounded_[--first_eulerian_[v]] = u;
      } else {
        bounded_[next++] = v;
      }
    }
  }
}

}  // namespace eulerank
