// pd-u: returns a maximum Eulerian subgraph by solving a minimum-cost flow (network.h). It has
// three methods: the rounds (rounds.h), from flat levels or from a guess (guess.h); insertion
// (insertion.h); and the network simplex (simplex.h). A look at the component names a favourite
// (look.h), and a race decides (race.h).
//
// Each method needs O(n + m) memory. docs/pd-u.md has the proof and the figures.
#include <algorithm>
#include <array>
#include <limits>
#include <memory>
#include <utility>

#include "solve/pd_u/guess.h"
#include "solve/pd_u/insertion.h"
#include "solve/pd_u/look.h"
#include "solve/pd_u/race.h"
#include "solve/pd_u/rounds.h"
#include "solve/pd_u/simplex.h"
#include "solve/pd_u/switches.h"
#include "solve/pd_u/tighten.h"
#include "solve/pd_u/working_set.h"
#include "solve/solvers.h"

namespace eulerank {
namespace pd_u {
namespace {

constexpr std::uint64_t kEndless = std::uint64_t{1} << 62;

// No more than four run at once. The shallow guess saves only a few rounds, so after its head start
// it stays only if one of these does not apply.
constexpr auto kRivals = std::to_array({MethodKind::kPlainRounds, MethodKind::kDeepRounds,
                                        MethodKind::kInsertion, MethodKind::kSimplex});

template <typename Capacity>
class Solver {
 public:
  using NetworkPointer = std::unique_ptr<Network<Capacity>>;

  Solver(const Switches& switches, Subgraph& graph) : switches_(switches), graph_(graph) {}

  // All work since `start` counts towards the head start.
  SubgraphSolution Run(std::uint64_t start, Tally& tally) {
    Look look = switches_.alone ? Look{*switches_.alone} : LookAt(graph_, tally);
    NetworkPointer used;
    if (look.is_on_trial && switches_.insertion_trial) {
      used = Build(tally);
      if (auto found = TryInsertion(graph_, used, *look.order, tally)) return std::move(*found);
      look.favourite = MethodKind::kDeepRounds;
    }
    const std::uint64_t head_start = switches_.alone ? kEndless : kHeadStart * UnitOfRace(graph_);
    std::uint64_t spent = tally.stats.edges_scanned - start;
    // One that may have to retire cannot sit out later.
    if (look.favourite == MethodKind::kShallowRounds) spent += WasteOfRace(graph_, kRivals.size());
    Race race(graph_, tally);
    const Starter favourite = [&](Tally& own) { return Start(look, std::move(used), own); };
    if (auto found = race.RunHeadStart(favourite, head_start - std::min(head_start, spent)))
      return std::move(*found);

    std::size_t rivals = 0;
    for (const MethodKind kind : kRivals) {
      if (kind == look.favourite || !Applies(kind, graph_.weighted(), graph_.max_levels != 0))
        continue;
      race.Enter([this, kind](Tally& own) {
        Look other{kind};
        return Start(other, nullptr, own);
      });
      ++rivals;
    }
    if (rivals == kRivals.size()) race.RetireFavourite();
    return race.TakeTurns();
  }

 private:
  NetworkPointer Build(Tally& tally) const {
    tally.Scanned(2 * graph_.size());
    return std::make_unique<Network<Capacity>>(graph_, switches_);
  }

  // Uses up the look's order. Shallow rounds that find no guess worth making become plain ones. The
  // deep rounds can take a network that has been used.
  std::unique_ptr<Method> Start(Look& look, NetworkPointer network, Tally& tally) const {
    using enum MethodKind;
    if (look.favourite == kSimplex) return StartSimplex(graph_, switches_, tally);
    if (look.favourite == kPlainRounds) return StartRounds(graph_, Build(tally), tally);
    if (look.favourite == kShallowRounds) {
      network = Build(tally);
      if (const auto levels = GuessShallowLevels(graph_, *network, tally)) {
        network->StartFrom(*levels, tally);
      } else {
        look.favourite = kPlainRounds;
      }
      return StartRounds(graph_, std::move(network), tally);
    }
    NearOrder order = look.order ? std::move(*look.order) : GreedyOrder(graph_, tally);
    if (!network) network = Build(tally);
    if (look.favourite == kInsertion)
      return StartInsertion(graph_, std::move(network), std::move(order), tally);
    const Array<Level> levels = GuessDeepLevels(graph_, *network, std::move(order), tally);
    if (auto set = StartWorkingSetIfItPays<Capacity>(graph_, levels, switches_, tally)) return set;
    network->StartFrom(levels, tally);
    return StartRounds(graph_, std::move(network), tally);
  }

  const Switches& switches_;
  Subgraph& graph_;
};

}  // namespace

bool Applies(MethodKind kind, bool has_weights, bool has_cap) {
  return kind == MethodKind::kSimplex ? has_weights : kind != MethodKind::kInsertion || !has_cap;
}

SubgraphSolution SolveWith(const Switches& switches, Subgraph& graph, Tally& tally) {
  const std::uint64_t start = tally.stats.edges_scanned;
  if (!graph.weighted()) return Solver<Unit>(switches, graph).Run(start, tally);
  if (switches.tighten && graph.max_levels == 0) TightenWeights(graph, tally);
  return switches.narrow_weights && graph.total_weight() <= std::numeric_limits<NarrowWeight>::max()
             ? Solver<NarrowWeight>(switches, graph).Run(start, tally)
             : Solver<Weight>(switches, graph).Run(start, tally);
}

}  // namespace pd_u

SubgraphSolution PdU(Subgraph& graph, Tally& tally) { return pd_u::SolveWith({}, graph, tally); }

}  // namespace eulerank
