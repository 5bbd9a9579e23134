#include "solve/pd_u/working_set.h"

#include <utility>

#include "solve/pd_u/rounds.h"

namespace eulerank::pd_u {
namespace {

template <typename Capacity>
auto& KeptAmounts(SubgraphSolution& solution) {
  if constexpr (Network<Capacity>::kUnit) {
    return solution.kept;
  } else {
    return solution.kept_weight;
  }
}

// The edges that rise by exactly 1 may keep any amount: gives them what they had.
template <typename Capacity>
void ResumeFrom(SubgraphSolution& earlier, const Array<EdgeId>& whole_edges, const Subgraph& part,
                Network<Capacity>& network) {
  for (Vertex u = 0; u < part.vertex_count(); ++u) {
    for (EdgeId e = part.offsets[u]; e < part.offsets[u + 1]; ++e) {
      if (earlier.levels[part.targets[e]] - earlier.levels[u] != 1) continue;
      const AmountOf<Capacity> removed =
          part.weight(e) - KeptAmounts<Capacity>(earlier)[whole_edges[e]];
      if (removed > 0) network.Push(u, network.nodes[u].first + e - part.offsets[u], removed);
    }
  }
}

}  // namespace

std::optional<WorkingSet> WorkingSet::IfItPays(const Subgraph& graph,
                                               absl::Span<const Level> levels, Tally& tally) {
  if (graph.degree() <= kLeastDegreeForWorkingSet) return std::nullopt;
  WorkingSet set(graph);
  set.Grow(levels);
  tally.Scanned(graph.size());
  if (kLeastSavingOfWorkingSet * set.size_ > graph.edge_count()) return std::nullopt;
  return set;
}

template <typename Capacity>
SubgraphSolution WorkingSet::Solve(Array<Level> levels, Tally& tally) {
  SubgraphSolution whole{.levels = std::move(levels)};
  auto& kept = KeptAmounts<Capacity>(whole);
  do {
    const Subgraph part = Extract();
    Network<Capacity> network(part);
    network.StartFrom(whole.levels, tally);
    if (kept.size() > 0) {
      ResumeFrom(whole, edges_, part, network);
    } else {
      kept = FilledArray<std::remove_cvref_t<decltype(kept[0])>>(graph_.edge_count(), 0);
    }
    RunRounds(network, tally);
    SubgraphSolution found = network.Result(part);
    for (EdgeId e = 0; e < size_; ++e) kept[edges_[e]] = KeptAmounts<Capacity>(found)[e];
    whole.levels = std::move(found.levels);
    tally.Scanned(graph_.size() + 2 * part.size());
  } while (Grow(whole.levels));
  return whole;
}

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

template SubgraphSolution WorkingSet::Solve<Unit>(Array<Level>, Tally&);
template SubgraphSolution WorkingSet::Solve<NarrowWeight>(Array<Level>, Tally&);
template SubgraphSolution WorkingSet::Solve<Weight>(Array<Level>, Tally&);

}  // namespace eulerank::pd_u
