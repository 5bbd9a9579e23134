#include "solve/pd_u/working_set.h"

#include <utility>

#include "solve/pd_u/rounds.h"

namespace eulerank::pd_u {
namespace {

template <typename Capacity>
class WorkingSet final : public Method {
 public:
  WorkingSet(const Subgraph& graph, absl::Span<const Level> levels, const Switches& switches,
             Tally& tally)
      : graph_(graph),
        switches_(switches),
        tally_(tally),
        whole_{.levels = Array<Level>(levels.size())},
        is_member_(FilledArray<std::uint8_t>(graph.edge_count(), 0)),
        offsets_(graph.vertex_count() + 1),
        edges_(graph.edge_count() + 1) {
    std::ranges::copy(levels, whole_.levels.begin());
    Grow();
  }

  EdgeId size() const { return offsets_[graph_.vertex_count()]; }

  Outcome Advance() override {
    if (!rounds_) StartOnPart();
    if (rounds_->Advance() == Outcome::kUnfinished) return Outcome::kUnfinished;
    SubgraphSolution found = std::exchange(rounds_, nullptr)->Result();
    for (EdgeId e = 0; e < size(); ++e) KeptAmounts(whole_)[edges_[e]] = KeptAmounts(found)[e];
    whole_.levels = std::move(found.levels);
    part_ = {};
    return Grow() ? Outcome::kUnfinished : Outcome::kSolved;
  }

  SubgraphSolution Result() override { return std::move(whole_); }

 private:
  static auto& KeptAmounts(SubgraphSolution& solution) {
    if constexpr (Network<Capacity>::kUnit) {
      return solution.kept;
    } else {
      return solution.kept_weight;
    }
  }

  // Adds the edges that rise by little. False if all those outside rose by 1 at least: if the
  // levels solve the set, they then solve the graph.
  bool Grow() {
    tally_.Scanned(graph_.size());
    const Level* levels = whole_.levels.data();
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
    offsets_[graph_.vertex_count()] = size;
    return missed > 0;
  }

  void StartOnPart() {
    part_ = {.offsets = Array<EdgeId>(offsets_.size()),
             .targets = Array<Vertex>(size()),
             .weights = Array<Weight>(graph_.weighted() ? size() : 0),
             .max_levels = graph_.max_levels};
    std::ranges::copy(offsets_, part_.offsets.begin());
    for (EdgeId e = 0; e < size(); ++e) part_.targets[e] = graph_.targets[edges_[e]];
    for (EdgeId e = 0; e < part_.weights.size(); ++e) part_.weights[e] = graph_.weights[edges_[e]];
    tally_.Scanned(2 * part_.size());

    auto network = std::make_unique<Network<Capacity>>(part_, switches_);
    network->StartFrom(whole_.levels, tally_);
    auto& kept = KeptAmounts(whole_);
    if (kept.size() > 0) {
      Resume(*network);
    } else {
      kept = FilledArray<std::remove_cvref_t<decltype(kept[0])>>(graph_.edge_count(), 0);
    }
    rounds_ = StartRounds(part_, std::move(network), tally_);
  }

  // The edges that rise by exactly 1 may keep any amount: gives them what they had.
  void Resume(Network<Capacity>& network) {
    for (Vertex u = 0; u < part_.vertex_count(); ++u) {
      for (EdgeId e = part_.offsets[u]; e < part_.offsets[u + 1]; ++e) {
        if (whole_.levels[part_.targets[e]] - whole_.levels[u] != 1) continue;
        const AmountOf<Capacity> removed = part_.weight(e) - KeptAmounts(whole_)[edges_[e]];
        if (removed > 0) network.Push(u, network.nodes[u].first + e - part_.offsets[u], removed);
      }
    }
  }

  const Subgraph& graph_;
  Switches switches_;
  Tally& tally_;
  SubgraphSolution whole_;
  Array<std::uint8_t> is_member_;
  Array<EdgeId> offsets_;
  Array<EdgeId> edges_;               // as the whole graph numbers them
  std::int64_t reach_ = kFirstReach;  // the highest rise that the next Grow() takes in
  Subgraph part_;                     // the set, as a graph on all the vertices
  std::unique_ptr<Method> rounds_;    // on that
};

}  // namespace

template <typename Capacity>
std::unique_ptr<Method> StartWorkingSetIfItPays(const Subgraph& graph,
                                                absl::Span<const Level> levels,
                                                const Switches& switches, Tally& tally) {
  if (!switches.working_set || graph.degree() <= kLeastDegreeOfDenseGraph) return nullptr;
  auto set = std::make_unique<WorkingSet<Capacity>>(graph, levels, switches, tally);
  if (kLeastSavingOfWorkingSet * set->size() > graph.edge_count()) return nullptr;
  return set;
}

template std::unique_ptr<Method> StartWorkingSetIfItPays<Unit>(const Subgraph&,
                                                               absl::Span<const Level>,
                                                               const Switches&, Tally&);
template std::unique_ptr<Method> StartWorkingSetIfItPays<NarrowWeight>(const Subgraph&,
                                                                       absl::Span<const Level>,
                                                                       const Switches&, Tally&);
template std::unique_ptr<Method> StartWorkingSetIfItPays<Weight>(const Subgraph&,
                                                                 absl::Span<const Level>,
                                                                 const Switches&, Tally&);

}  // namespace eulerank::pd_u
