#include "solve/pd_u/insertion.h"

#include <tuple>
#include <utility>

#include "solve/pd_u/search_side.h"

namespace eulerank::pd_u {
namespace {

// Inserted vertices stay within kFarthest of 0. So an arc to or from any other has a reduced cost
// that is negative or beyond any search's reach, and a single test passes over both.
constexpr Potential kFarthest = 1 << 27;
constexpr Potential kNotInserted = -(1 << 30);

template <typename Capacity>
class Insertion final : public Method {
 public:
  Insertion(const Subgraph& graph, std::unique_ptr<Network<Capacity>> network, NearOrder order,
            Tally& tally)
      : graph_(graph),
        owner_(std::move(network)),
        network_(*owner_),
        order_(std::move(order)),
        tally_(tally),
        potentials_(FilledArray(network_.vertex_count(), kNotInserted)),
        forward_(network_.vertex_count()),
        backward_(network_.vertex_count()) {
    network_.RemoveAll();
    Place(order_.vertices[0]);
  }

  // One search, or else the next vertex.
  Outcome Advance() override {
    if (has_strayed_) return Outcome::kGaveUp;
    const Vertex u = order_.vertices[position_];
    for (const Arc end = network_.nodes[u].end; arc_ < end && network_.edge(arc_).cost() > 0;
         ++arc_) {
      const Vertex v = network_.head(arc_);
      if (potentials_[v] >= potentials_[u] && network_.IsOpen(network_.twin(arc_))) {
        Search(v, network_.twin(arc_));
        return Outcome::kUnfinished;
      }
      edges_back_ += potentials_[v] != kNotInserted;
    }
    if (++position_ < network_.vertex_count()) {
      Place(order_.vertices[position_]);
      return Outcome::kUnfinished;
    }
    std::ranges::transform(potentials_, network_.labels.begin(),
                           [](Potential potential) { return potential * kScale; });
    return Outcome::kSolved;
  }

  SubgraphSolution Result() override { return network_.Result(graph_); }

  // Whether its searches are on course to beat the deep rounds.
  bool KeepsPace() const {
    constexpr double kPasses =
        Network<Capacity>::kUnit ? kPassesToInsert : kPassesToInsertWithWeights;
    const double share =
        static_cast<double>(edges_back_ + 1) / static_cast<double>(order_.edges_back + 1);
    return static_cast<double>(search_work_) <=
           (kPassesInAdvance + share * kPasses) * static_cast<double>(network_.work());
  }

  auto GiveBack() { return std::pair(std::move(owner_), std::move(order_)); }

 private:
  // An arc that a search may follow.
  struct Near {
    Arc arc;
    Cost slack;
  };

  // Its open arcs lead to its predecessors. Those not inserted count as the highest potential.
  void Place(Vertex u) {
    const auto& node = network_.nodes[u];
    std::uint32_t least = 2 * kFarthest;
    network_.ScanOpen(node.first, node.end, [&](Step step, Arc /*arc*/) {
      least = std::min<std::uint32_t>(least, potentials_[step.head()] + kFarthest);
      return false;
    });
    potentials_[u] = least == 2 * kFarthest ? 0 : static_cast<Potential>(least) - kFarthest - 1;
    has_strayed_ |= potentials_[u] <= -kFarthest;
    arc_ = node.first;
    tally_.Scanned(1 + 2 * node.degree());
  }

  // For an open arc of negative reduced cost: raises that to 0, or else as far as the shortest path
  // back allows, and sends what it can round that cycle.
  void Search(Vertex tail, Arc arc) {
    const Vertex head = network_.head(arc);
    forward_.Start(head);
    backward_.Start(tail);
    const Cost shortfall = potentials_[tail] - potentials_[head] + 1;
    best_ = shortfall;
    while (forward_.Advance(best_ - backward_.radius()) &&
           backward_.Advance(best_ - forward_.radius())) {
      if (WorkAfterNext(forward_) <= WorkAfterNext(backward_)) {
        Expand</*kForward=*/true>(forward_, backward_);
      } else {
        Expand</*kForward=*/false>(backward_, forward_);
      }
    }
    // The two radii now add up to best_.
    Move(forward_, 1);
    Move(backward_, -1);
    if (best_ < shortfall) SendRoundCycle(tail, arc);
    search_work_ += forward_.work + backward_.work;
    tally_.Scanned(forward_.work + backward_.work);
  }

  std::uint64_t WorkAfterNext(const SearchSide& side) const {
    return side.work + network_.nodes[side.nearest()].degree();
  }

  template <bool kForward>
  void Expand(SearchSide& side, const SearchSide& other) {
    const Vertex u = side.SettleNearest();
    side.work += network_.nodes[u].degree() + kArcsPerVertex;
    for (const auto [arc, slack] : ArcsNear<kForward>(u, best_ - side.radius() - other.radius())) {
      const Vertex v = network_.head(arc);
      const Cost distance = side.radius() + slack;
      if (distance >= side.distance(v)) continue;
      side.Reach(v, distance, arc);
      if (distance + other.distance(v) >= best_) continue;
      best_ = distance + other.distance(v);
      meeting_ = v;
    }
  }

  // Those with a reduced cost from 0 to below `reach`. It writes down every arc, to spare a branch.
  template <bool kForward>
  absl::Span<const Near> ArcsNear(Vertex u, std::uint32_t reach) {
    const auto node = network_.nodes[u];
    if (near_.size() < node.degree()) near_.resize(node.degree());
    Near* end = near_.data();
    const auto gather = [&, potentials = potentials_.data(), own = potentials_[u]](Step step,
                                                                                   Arc arc) {
      const Potential there = potentials[step.head()];
      const Cost slack = step.cost() + (kForward ? there - own : own - there);
      *end = {arc, slack};
      const std::uint32_t huge_if_negative = slack;
      end += huge_if_negative < reach;
      return false;
    };
    kForward ? network_.ScanOpen(node.first, node.end, gather)
             : network_.ScanIncoming(node.first, node.end, gather);
    return absl::MakeConstSpan(near_.data(), end);
  }

  void Move(const SearchSide& side, int sign) {
    for (const Vertex v : side.settled()) {
      potentials_[v] += sign * (side.radius() - side.distance(v));
      has_strayed_ |= std::abs(potentials_[v]) >= kFarthest;
    }
  }

  void SendRoundCycle(Vertex tail, Arc closing) {
    cycle_.assign(1, closing);
    for (Vertex v = meeting_; v != network_.head(closing);) {
      cycle_.push_back(forward_.reached_over(v));
      v = network_.head(network_.twin(cycle_.back()));
    }
    for (Vertex v = meeting_; v != tail; v = network_.head(cycle_.back())) {
      cycle_.push_back(network_.twin(backward_.reached_over(v)));
    }
    auto amount = network_.residual(closing);
    for (const Arc arc : cycle_) amount = std::min(amount, network_.residual(arc));
    for (const Arc arc : cycle_) {
      network_.Send(arc, amount);
      network_.Receive(network_.nodes[network_.head(arc)], arc, amount);
    }
  }

  const Subgraph& graph_;
  std::unique_ptr<Network<Capacity>> owner_;
  Network<Capacity>& network_;
  NearOrder order_;
  Tally& tally_;
  Array<Potential> potentials_;
  SearchSide forward_;
  SearchSide backward_;
  Cost best_ = 0;       // the least reduced cost of a path found, or the shortfall if that is less
  Vertex meeting_ = 0;  // on that path
  ScratchVector<Near> near_;
  ScratchVector<Arc> cycle_;
  Vertex position_ = 0;           // in the order, of the last vertex placed
  Arc arc_ = 0;                   // its edges before this one are in kilter
  std::uint64_t edges_back_ = 0;  // of those in kilter
  std::uint64_t search_work_ = 0;
  bool has_strayed_ = false;
};

}  // namespace

template <typename Capacity>
std::unique_ptr<Method> StartInsertion(const Subgraph& graph,
                                       std::unique_ptr<Network<Capacity>> network, NearOrder order,
                                       Tally& tally) {
  return std::make_unique<Insertion<Capacity>>(graph, std::move(network), std::move(order), tally);
}

template <typename Capacity>
std::optional<SubgraphSolution> TryInsertion(const Subgraph& graph,
                                             std::unique_ptr<Network<Capacity>>& network,
                                             NearOrder& order, Tally& tally) {
  Insertion<Capacity> insertion(graph, std::exchange(network, {}), std::exchange(order, {}), tally);
  Outcome outcome = Outcome::kUnfinished;
  while (outcome == Outcome::kUnfinished && insertion.KeepsPace()) outcome = insertion.Advance();
  if (outcome == Outcome::kSolved) return insertion.Result();
  std::tie(network, order) = insertion.GiveBack();
  return std::nullopt;
}

template std::unique_ptr<Method> StartInsertion(const Subgraph&, std::unique_ptr<Network<Unit>>,
                                                NearOrder, Tally&);
template std::optional<SubgraphSolution> TryInsertion(const Subgraph&,
                                                      std::unique_ptr<Network<Unit>>&, NearOrder&,
                                                      Tally&);
template std::unique_ptr<Method> StartInsertion(const Subgraph&,
                                                std::unique_ptr<Network<NarrowWeight>>, NearOrder,
                                                Tally&);
template std::optional<SubgraphSolution> TryInsertion(const Subgraph&,
                                                      std::unique_ptr<Network<NarrowWeight>>&,
                                                      NearOrder&, Tally&);
template std::unique_ptr<Method> StartInsertion(const Subgraph&, std::unique_ptr<Network<Weight>>,
                                                NearOrder, Tally&);
template std::optional<SubgraphSolution> TryInsertion(const Subgraph&,
                                                      std::unique_ptr<Network<Weight>>&, NearOrder&,
                                                      Tally&);

}  // namespace eulerank::pd_u
