#include "solve/pd_u/rounds.h"

#include <cassert>

#include "solve/pd_u/discharge.h"
#include "solve/pd_u/label_search.h"
#include "solve/pd_u/mirror_rule.h"

namespace eulerank::pd_u {
namespace {

template <typename Capacity>
class Rounds final : public Method {
 public:
  Rounds(const Subgraph& graph, std::unique_ptr<Network<Capacity>> network, Tally& tally)
      : graph_(graph), network_(std::move(network)), tally_(tally) {
    assert(network_->IsFeasible(/*with_hops=*/false));
  }

  Outcome Advance() override {
    if (is_pulsing_) {
      is_pulsing_ = state_->discharge.Pulse();
      assert(is_pulsing_ || network_->IsFeasible(/*with_hops=*/true));
      return Outcome::kUnfinished;
    }
    const Imbalance left = network_->MeasureImbalance();
    if (left.sources + left.sinks == 0) {
      state_.reset();
      return Outcome::kSolved;
    }
    // A look at each vertex to measure the imbalance, to start and end the search, and to list
    // sources.
    tally_.Scanned(std::uint64_t{4} * network_->vertex_count());
    if (!state_) state_.emplace(*network_, tally_);
    if (network_->switches().mirror && rule_.ShouldMirror(left)) network_->Mirror();
    state_->search.Run();
    assert(network_->IsFeasible(/*with_hops=*/true));
    state_->discharge.Start();
    is_pulsing_ = true;
    return Outcome::kUnfinished;
  }

  SubgraphSolution Result() override { return network_->Result(graph_); }

  void TakeEdges(Subgraph& graph) const override {
    graph.targets = {};
    graph.weights = {};
  }
  void ReturnEdges(Subgraph& graph) const override { network_->RestoreEdges(graph); }

 private:
  // It comes after the graph's edges have gone, and goes before the result comes.
  struct State {
    State(Network<Capacity>& network, Tally& tally)
        : search(network, tally), discharge(network, tally) {}

    LabelSearch<Capacity> search;
    Discharge<Capacity> discharge;
  };

  const Subgraph& graph_;
  std::unique_ptr<Network<Capacity>> network_;
  Tally& tally_;
  std::optional<State> state_;
  MirrorRule<Capacity> rule_;
  bool is_pulsing_ = false;
};

}  // namespace

template <typename Capacity>
std::unique_ptr<Method> StartRounds(const Subgraph& graph,
                                    std::unique_ptr<Network<Capacity>> network, Tally& tally) {
  return std::make_unique<Rounds<Capacity>>(graph, std::move(network), tally);
}

template std::unique_ptr<Method> StartRounds(const Subgraph&, std::unique_ptr<Network<Unit>>,
                                             Tally&);
template std::unique_ptr<Method> StartRounds(const Subgraph&,
                                             std::unique_ptr<Network<NarrowWeight>>, Tally&);
template std::unique_ptr<Method> StartRounds(const Subgraph&, std::unique_ptr<Network<Weight>>,
                                             Tally&);

}  // namespace eulerank::pd_u
