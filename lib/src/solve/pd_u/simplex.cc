#include "solve/pd_u/simplex.h"

#include <cmath>
#include <limits>

#include "base/parallel.h"
#include "solve/pd_u/chains.h"
#include "solve/pd_u/spanning_tree.h"
#include "solve/pd_u/tuning.h"

namespace eulerank::pd_u {
namespace {

// At first each vertex sends its excess to the root, or draws its deficit from there, over a link
// that is no edge. Going to the root and back costs the height that the levels may have. Without a
// cap that is more than any path, and such a link is dropped once it has left the tree.
constexpr EdgeId kNoEdge = std::numeric_limits<EdgeId>::max();
constexpr Weight kEndlessRoom = kMaxTotalWeight + 1;
constexpr std::int32_t kEndlessHeight = 1 << 30;

// With more, a reduced cost might not fit in 32 bits.
constexpr Vertex kMostVertices = 1 << 28;

class Simplex final : public Method {
 public:
  Simplex(const Subgraph& graph, const Switches& switches, Tally& tally)
      : tally_(tally),
        // Under a cap on levels any vertex may end a path.
        joined_(graph, switches.chains && graph.max_levels == 0, tally),
        chains_(joined_.chains()),
        is_too_large_(graph.vertex_count() > kMostVertices),
        is_capped_(graph.max_levels != 0),
        tree_(joined_.junction_count()),
        potentials_(joined_.junction_count() + 1),
        block_(kLeastBlockToPrice +
               static_cast<std::size_t>(kBlockToPrice *
                                        std::sqrt(chains_.size() / graph.components))) {
    Array<Weight> excess = FilledArray<Weight>(tree_.root(), 0);
    arcs_.reserve(chains_.size());
    for (EdgeId e = 0; e < chains_.size(); ++e) {
      const Chain& chain = chains_[e];
      if (chain.tail == chain.head) continue;  // a cycle, which stays kept
      arcs_.push_back({chain.tail, chain.head, chain.edge_count, e});
      excess[chain.tail] += chain.weight;
      excess[chain.head] -= chain.weight;
    }
    const std::int32_t height =
        is_capped_ ? static_cast<std::int32_t>(graph.max_levels - 1) : kEndlessHeight;
    const Vertex root = tree_.root();
    potentials_[root] = 0;
    for (Vertex v = 0; v < root; ++v) {
      const bool sends = excess[v] >= 0;
      tree_.link(v) = sends ? SpanningTree::Link{kEndlessRoom, excess[v], kNoEdge}
                            : SpanningTree::Link{-excess[v], kEndlessRoom, kNoEdge};
      potentials_[v] = sends ? height : 0;
      if (is_capped_)
        arcs_.push_back(sends ? Arc{root, v, 0, kNoEdge} : Arc{v, root, height, kNoEdge});
    }
  }

  Outcome Advance() override {
    if (is_too_large_) return Outcome::kGaveUp;
    Arc* entering = FindEntering();
    if (entering != nullptr) Pivot(*entering);
    tally_.Scanned(std::exchange(work_, 0));
    return entering == nullptr ? Outcome::kSolved : Outcome::kUnfinished;
  }

  SubgraphSolution Result() override {
    ChainSolution result{Array<Weight>(chains_.size()), Array<std::int32_t>(tree_.root())};
    std::ranges::transform(chains_, result.kept.begin(), &Chain::weight);
    for (const Arc& arc : arcs_) {
      if (arc.edge != kNoEdge && arc.cost < 0) result.kept[arc.edge] = 0;
    }
    for (Vertex v = 0; v < tree_.root(); ++v) {
      result.levels[v] = Difference(0, v);
      const SpanningTree::Link& link = tree_.link(v);
      if (link.edge == kNoEdge) continue;
      result.kept[link.edge] = chains_[link.edge].tail == v ? link.room_up : link.room_down;
    }
    return joined_.Expand(result);
  }

 private:
  // An edge outside the tree, in the one direction that is open: to remove it, or to restore it.
  struct Arc {
    Vertex tail;
    Vertex head;
    std::int32_t cost;
    EdgeId edge;

    Arc Reversed() const { return {head, tail, -cost, edge}; }
  };

  std::int32_t Difference(Vertex a, Vertex b) const {
    return static_cast<std::int32_t>(potentials_[a] - potentials_[b]);
  }
  std::int32_t ReducedCost(const Arc& arc) const {
    return arc.cost + Difference(arc.head, arc.tail);
  }

  // The cheapest arc of the next block that has one below 0.
  Arc* FindEntering() {
    for (std::size_t seen = 0; seen < arcs_.size();) {
      const std::size_t begin = cursor_ < arcs_.size() ? cursor_ : 0;
      cursor_ = std::min(arcs_.size(), begin + block_);
      std::int64_t least = 0;  // a reduced cost, and below it an index
      for (auto i = static_cast<std::int64_t>(begin); std::cmp_less(i, cursor_); ++i) {
        least = std::min(least, std::int64_t{ReducedCost(arcs_[i])} << 32 | i);
      }
      seen += cursor_ - begin;
      work_ += cursor_ - begin;
      if (least < 0) return &arcs_[static_cast<std::uint32_t>(least)];
    }
    return nullptr;
  }

  // Sends flow down the tree to the arc's tail, over it, and up from its head. Of the places that
  // fill up, the last on that way leaves the tree, which keeps pivots from going in a circle.
  void Pivot(Arc& slot) {
    const Arc arc = slot;
    const Weight weight = arc.edge == kNoEdge ? kEndlessRoom : chains_[arc.edge].weight;
    const auto [down, up] = tree_.PathsBetween(arc.tail, arc.head);
    work_ += 4 + down.size() + up.size();  // and the ends of the arcs that enter and leave
    Weight amount = weight;
    for (const Vertex v : down) amount = std::min(amount, tree_.link(v).room_down);
    for (const Vertex v : up) amount = std::min(amount, tree_.link(v).room_up);
    if (amount > 0) {
      SendUp(down, -amount);
      SendUp(up, amount);
    }

    std::size_t cut = up.size();
    while (cut > 0 && tree_.link(up[cut - 1]).room_up > 0) --cut;
    if (cut > 0) {
      Replace(slot, up[cut - 1], /*is_open_up=*/false);
      tree_.Rehang(up, cut - 1, arc.tail, down, {amount, weight - amount, arc.edge});
      work_ += tree_.ShiftSubtree(arc.head, -ReducedCost(arc), potentials_.data());
    } else if (amount == weight) {
      slot = arc.Reversed();
    } else {
      while (tree_.link(down[cut]).room_down > 0) ++cut;
      Replace(slot, down[cut], /*is_open_up=*/true);
      tree_.Rehang(down, cut, arc.head, up, {weight - amount, amount, arc.edge});
      work_ += tree_.ShiftSubtree(arc.tail, ReducedCost(arc), potentials_.data());
    }
  }

  void SendUp(SpanningTree::Path path, Weight amount) {
    for (const Vertex v : path) {
      tree_.link(v).room_up -= amount;
      tree_.link(v).room_down += amount;
    }
  }

  // With the link above `child`, which is leaving the tree.
  void Replace(Arc& slot, Vertex child, bool is_open_up) {
    const Vertex parent = tree_.parent(child);
    const Arc upward{child, parent, Difference(child, parent), tree_.link(child).edge};
    if (upward.edge != kNoEdge || is_capped_) {
      slot = is_open_up ? upward : upward.Reversed();
    } else {
      slot = arcs_.back();
      arcs_.pop_back();
    }
  }

  Tally& tally_;
  Chains joined_;
  absl::Span<const Chain> chains_;
  bool is_too_large_;
  bool is_capped_;
  SpanningTree tree_;
  Array<std::uint32_t> potentials_;  // they drift together, and may wrap round
  ScratchVector<Arc> arcs_;
  std::size_t block_;
  std::size_t cursor_ = 0;
  std::uint64_t work_ = 0;  // not yet reported
};

}  // namespace

std::unique_ptr<Method> StartSimplex(const Subgraph& graph, const Switches& switches,
                                     Tally& tally) {
  return std::make_unique<Simplex>(graph, switches, tally);
}

}  // namespace eulerank::pd_u
