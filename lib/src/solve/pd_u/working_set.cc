#include "solve/pd_u/working_set.h"

#include <utility>

namespace eulerank::pd_u {

WorkingSet::WorkingSet(const Subgraph& graph)
    : graph_(graph),
      is_member_(FilledArray<std::uint8_t>(graph.edge_count(), 0)),
      offsets_(graph.vertex_count() + 1),
      edges_(graph.edge_count() + 1) {}

bool WorkingSet::Grow(absl::Span<const Level> levels) {
  std::uint8_t* is_member = is_member_.data();
  const Vertex* targets = graph_.targets.data();
  EdgeId* edges = edges_.data();
  const std::int64_t reach = std::exchange(reach_, 2 * reach_ + 1);
  EdgeId size = 0;
  EdgeId missed = 0;
  for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
    offsets_[u] = size;
    const Level own = levels[u];
    for (EdgeId e = graph_.offsets[u], end = graph_.offsets[u + 1]; e < end; ++e) {
      const Level rise = levels[targets[e]] - own;
      missed += (rise < 1) > is_member[e];
      edges[size] = e;
      size += is_member[e] |= rise <= reach;
    }
  }
  offsets_[graph_.vertex_count()] = size_ = size;
  return missed > 0;
}

Subgraph WorkingSet::Extract() const {
  Subgraph part{.offsets = Array<EdgeId>(offsets_.size()),
                .targets = Array<Vertex>(size_),
                .weights = Array<Weight>(graph_.weighted() ? size_ : 0),
                .max_levels = graph_.max_levels};
  std::ranges::copy(offsets_, part.offsets.begin());
  for (EdgeId e = 0; e < size_; ++e) part.targets[e] = graph_.targets[edges_[e]];
  for (EdgeId e = 0; e < part.weights.size(); ++e) part.weights[e] = graph_.weights[edges_[e]];
  return part;
}

}  // namespace eulerank::pd_u
