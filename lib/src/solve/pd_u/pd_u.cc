// pd-u: returns a maximum Eulerian subgraph by solving a minimum-cost flow (network.h) with the
// primal-dual method of Ford and Fulkerson. It starts from a guess at the levels (guess.h). In each
// round a search sets exact labels (label_search.h), and push-relabel pulses move the excess along
// them (discharge.h) until they are stale.
//
// A round takes O(n m) time and delivers a unit at least, so the bound is O(n m W) for a total
// weight of W. In practice a round costs a few looks at each edge, and there are tens at most. It
// needs O(n + m) memory. docs/pd-u.md has the proof and the figures.
#include <cassert>
#include <utility>

#include "solve/pd_u/discharge.h"
#include "solve/pd_u/guess.h"
#include "solve/pd_u/label_search.h"
#include "solve/pd_u/mirror_rule.h"
#include "solve/pd_u/tighten.h"
#include "solve/pd_u/working_set.h"
#include "solve/solvers.h"

namespace eulerank {
namespace pd_u {
namespace {

// Only a dense graph keeps enough edges in a working set to hold its levels in place, and a set
// with more than a quarter of the edges saves less than it costs.
constexpr std::uint64_t kLeastDegreeForWorkingSet = 64;
constexpr std::uint64_t kLeastSavingOfWorkingSet = 4;

// Over all the vertices: to measure the imbalance, to start and end the search, and to list
// sources.
constexpr std::uint64_t kPassesPerRound = 4;

template <typename Amount>
void RemoveImbalance(Network<Amount>& network, Tally& tally) {
  LabelSearch<Amount> search(network, tally);
  Discharge<Amount> discharge(network, tally);
  MirrorRule<Amount> rule;
  for (Imbalance left = network.MeasureImbalance(); left.sources + left.sinks > 0;
       left = network.MeasureImbalance()) {
    tally.Scanned(kPassesPerRound * network.vertex_count());
    if (rule.ShouldMirror(left)) network.Mirror();
    assert(network.IsFeasible(/*with_hops=*/false));
    search.Run();
    assert(network.IsFeasible(/*with_hops=*/true));
    discharge.Run();
    assert(network.IsFeasible(/*with_hops=*/true));
  }
}

template <typename Amount>
auto& KeptAmounts(SubgraphSolution& solution) {
  if constexpr (Network<Amount>::kUnit) {
    return solution.kept;
  } else {
    return solution.kept_weight;
  }
}

// The edges that rise by exactly 1 may keep any amount: gives them what they had.
template <typename Amount>
void ResumeFrom(SubgraphSolution& earlier, const WorkingSet& set, const Subgraph& part,
                Network<Amount>& network) {
  for (Vertex u = 0; u < part.vertex_count(); ++u) {
    for (EdgeId e = part.offsets[u]; e < part.offsets[u + 1]; ++e) {
      if (earlier.levels[part.targets[e]] - earlier.levels[u] != 1) continue;
      const Amount removed = part.weight(e) - KeptAmounts<Amount>(earlier)[set.whole_edge(e)];
      if (removed > 0) network.Push(u, network.nodes[u].first + e - part.offsets[u], removed);
    }
  }
}

template <typename Amount>
SubgraphSolution SolveOnWorkingSet(const Subgraph& graph, WorkingSet& set, Array<Level> levels,
                                   Tally& tally) {
  SubgraphSolution whole{.levels = std::move(levels)};
  auto& kept = KeptAmounts<Amount>(whole);
  do {
    const Subgraph part = set.Extract();
    Network<Amount> network(part);
    network.StartFrom(whole.levels);
    if (kept.size() > 0) {
      ResumeFrom(whole, set, part, network);
    } else {
      kept = FilledArray<std::remove_cvref_t<decltype(kept[0])>>(graph.edge_count(), 0);
    }
    RemoveImbalance(network, tally);
    SubgraphSolution found = network.Result(part);
    for (EdgeId e = 0; e < set.size(); ++e) kept[set.whole_edge(e)] = KeptAmounts<Amount>(found)[e];
    whole.levels = std::move(found.levels);
    tally.Scanned(graph.size() + 4 * part.size());
  } while (set.Grow(whole.levels));
  return whole;
}

template <typename Amount>
SubgraphSolution SolveWith(Subgraph& graph, Tally& tally) {
  std::optional<Network<Amount>> network(std::in_place, graph);
  tally.Scanned(2 * graph.size());
  if (std::optional<Guess> guess = GuessLevels(graph, *network, tally)) {
    if (guess->is_deep && graph.edge_count() > kLeastDegreeForWorkingSet * graph.vertex_count()) {
      WorkingSet set(graph);
      set.Grow(guess->levels);
      tally.Scanned(graph.size());
      if (kLeastSavingOfWorkingSet * set.size() <= graph.edge_count()) {
        network.reset();
        return SolveOnWorkingSet<Amount>(graph, set, std::move(guess->levels), tally);
      }
    }
    network->StartFrom(guess->levels);
    tally.Scanned(2 * graph.size());
  }
  graph.targets = {};  // the network has them now, and the rounds need the room
  graph.weights = {};
  RemoveImbalance(*network, tally);
  return network->Result(graph);
}

}  // namespace
}  // namespace pd_u

SubgraphSolution PdU(Subgraph& graph, Tally& tally) {
  if (!graph.weighted()) return pd_u::SolveWith<pd_u::Unit>(graph, tally);
  if (graph.max_levels == 0) {
    pd_u::TightenWeights(graph);
    tally.Scanned(2 * graph.size());
  }
  return pd_u::SolveWith<Weight>(graph, tally);
}

}  // namespace eulerank
