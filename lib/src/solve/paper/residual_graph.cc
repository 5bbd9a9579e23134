#include "solve/paper/residual_graph.h"

#include <algorithm>
#include <numeric>

namespace eulerank {

ResidualGraph::ResidualGraph(const Subgraph& graph, Tally& tally)
    : first_(graph.vertex_count() + 1),
      entry_(std::size_t{2} * graph.edge_count()),
      twin_(entry_.size()),
      open_(entry_.size() / 64 + 1) {
  const Vertex n = graph.vertex_count();
  tally.Scanned(n + 3 * slot_count());
  for (Vertex u = 0; u < n; ++u) {
    first_[u + 1] += graph.successors(u).size();
    for (const Vertex v : graph.successors(u)) ++first_[v + 1];
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());

  // Two counting sorts: the first lists each vertex's edges at both ends, and going through those
  // lists in vertex order hands every neighbour its slots in ascending order.
  std::vector<Slot> next(first_);
  std::vector<std::uint32_t>& unsorted = twin_;
  for (Vertex u = 0; u < n; ++u) {
    for (const Vertex v : graph.successors(u)) unsorted[next[v]++] = u * 2;
  }
  for (Vertex u = 0; u < n; ++u) {
    for (const Vertex v : graph.successors(u)) unsorted[next[u]++] = v * 2 + 1;
  }
  next = first_;
  for (Vertex v = 0; v < n; ++v) {
    for (Slot s = first_[v]; s < first_[v + 1]; ++s) {
      entry_[next[unsorted[s] / 2]++] = v * 2 + unsorted[s] % 2;
    }
  }

  next = first_;
  for (Slot s = 0; s < entry_.size(); ++s) {
    if (weight(s) > 0) continue;
    Slot& at_head = next[neighbour(s)];
    while (weight(at_head) < 0) ++at_head;
    twin_[s] = at_head;
    twin_[at_head++] = s;
    open_[s / 64] |= std::uint64_t{1} << (s % 64);
  }
}

void ResidualGraph::ReverseAll() {
  for (std::uint64_t& bits : open_) bits = ~bits;
}

Array<std::uint8_t> ResidualGraph::ReversedEdges() const {
  Array<std::uint8_t> reversed(entry_.size() / 2);
  EdgeId e = 0;
  for (Slot s = 0; s < entry_.size(); ++s) {
    if (weight(s) < 0) reversed[e++] = !is_open(s);
  }
  return reversed;
}

}  // namespace eulerank
