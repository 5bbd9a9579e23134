// pd-u: returns a maximum Eulerian subgraph by solving a minimum-cost flow (network.h). After a
// look at the component (look.h) it may try insertion (insertion.h) or the network simplex
// (simplex.h), each on a budget of counted work. The rounds (rounds.h) solve what is left, from a
// guess at the levels (guess.h).
//
// It needs O(n + m) memory. docs/pd-u.md has the proof and the figures.
#include <cmath>
#include <limits>
#include <memory>
#include <utility>

#include "solve/pd_u/guess.h"
#include "solve/pd_u/insertion.h"
#include "solve/pd_u/look.h"
#include "solve/pd_u/rounds.h"
#include "solve/pd_u/simplex.h"
#include "solve/pd_u/tighten.h"
#include "solve/pd_u/working_set.h"
#include "solve/solvers.h"

namespace eulerank {
namespace pd_u {
namespace {

bool SuitsSimplex(const Subgraph& graph, const Look& look) {
  if (!graph.weighted() || graph.max_levels != 0 || look.order) return false;
  return look.is_tiny || graph.degree() < kLeastDegreeToOrder ||
         (look.length > 0 && graph.degree() <= kMostDegreeForSimplex && look.has_varied_weights);
}

// For a graph with an order: what the rounds would take, in passes. 0 where insertion is not worth
// a try.
double InsertionBudget(const Subgraph& graph, const Look& look) {
  if (graph.max_levels != 0 || graph.degree() > kLeastDegreeForWorkingSet) return 0;
  if (!look.is_thin && graph.degree() < kLeastDegreeToInsert) return 0;
  const double longer_than_square = std::max(0.0, look.length - std::sqrt(graph.vertex_count()));
  return (graph.weighted() ? kPassesToInsertWithWeights : kPassesToInsert) +
         longer_than_square / kLevelsPerFurtherPass;
}

std::optional<SubgraphSolution> TrySimplexFirst(const Subgraph& graph, Tally& tally) {
  const Chains chains(graph, tally);
  const double growth = std::pow(chains.junction_count(), 1.5) / static_cast<double>(graph.size());
  return growth <= kMostGrowthOfSimplex ? SolveBySimplex(graph, chains, tally) : std::nullopt;
}

// With weights the rounds can come to deliver next to nothing, and the simplex then gets its turn.
template <typename Capacity>
SubgraphSolution FinishByRounds(Subgraph& graph, Network<Capacity>& network, Tally& tally) {
  graph.targets = {};  // the network has them, and the rounds need the room
  graph.weights = {};
  if constexpr (!Network<Capacity>::kUnit) {
    const double rounds = kRoundsBeforeSimplex + std::sqrt(graph.vertex_count());
    if (RunRounds(network, tally, static_cast<std::uint64_t>(rounds))) return network.Result(graph);
    network.RestoreEdges(graph);
    if (auto found = SolveBySimplex(graph, Chains(graph, tally), tally)) return std::move(*found);
  }
  RunRounds(network, tally);
  return network.Result(graph);
}

template <typename Capacity>
SubgraphSolution SolveOnNetwork(Subgraph& graph, Look look, Tally& tally) {
  auto network = std::make_unique<Network<Capacity>>(graph);
  tally.Scanned(2 * graph.size());
  if (look.order) {
    NearOrder order = std::move(*look.order);
    const double budget = InsertionBudget(graph, look);
    if (budget == 0 || !Insert(*network, order, budget, tally)) {
      Array<Level> levels = GuessDeepLevels(graph, *network, std::move(order), tally);
      if (std::optional<WorkingSet> set = WorkingSet::IfItPays(graph, levels, tally)) {
        network.reset();
        return set->Solve<Capacity>(std::move(levels), tally);
      }
      network->StartFrom(levels, tally);
    }
  } else if (!look.is_tiny) {
    const std::optional<Array<Level>> levels = GuessShallowLevels(graph, *network, tally);
    if (levels) network->StartFrom(*levels, tally);
  }
  return FinishByRounds(graph, *network, tally);
}

SubgraphSolution ChooseAndSolve(Subgraph& graph, Tally& tally) {
  if (graph.weighted() && graph.max_levels == 0) TightenWeights(graph, tally);
  Look look = LookAt(graph, tally);
  if (SuitsSimplex(graph, look)) {
    if (auto found = TrySimplexFirst(graph, tally)) return std::move(*found);
  }
  if (!graph.weighted()) return SolveOnNetwork<Unit>(graph, std::move(look), tally);
  return graph.total_weight() <= std::numeric_limits<NarrowWeight>::max()
             ? SolveOnNetwork<NarrowWeight>(graph, std::move(look), tally)
             : SolveOnNetwork<Weight>(graph, std::move(look), tally);
}

}  // namespace
}  // namespace pd_u

SubgraphSolution PdU(Subgraph& graph, Tally& tally) { return pd_u::ChooseAndSolve(graph, tally); }

}  // namespace eulerank
