// GR-U (the paper's Algorithm 4) on one strong component, and its first half as an approximation.
#include <algorithm>

#include "base/stopwatch.h"
#include "solve/paper/greedy.h"
#include "solve/paper/refine.h"
#include "solve/solvers.h"

namespace eulerank {
namespace {

// Lines 3 and 4.
ResidualGraph GreedySubgraph(const Subgraph& graph, PnPathAction action, Tally& tally) {
  ResidualGraph residual(graph, tally);
  SolveStats stats{.greedy = GreedyStats{}};
  Stopwatch stopwatch;
  stats.greedy->pn_paths = Greedy(residual, action, tally);
  stats.greedy->l_max = stats.greedy->pn_paths.size() - 1;
  stats.greedy_seconds = stopwatch.Lap();

  residual.ReverseAll();  // Greedy reversed the edges that it left out; from here on, those it kept
  MoveCycles(residual, tally);
  stats.cycle_moving_seconds = stopwatch.Lap();
  stats.greedy->edges = std::ranges::count(residual.ReversedEdges(), 1);
  Accumulate(stats, tally.stats);
  return residual;
}

SubgraphSolution GrU(const Subgraph& graph, PnPathAction action, Tally& tally) {
  ResidualGraph residual = GreedySubgraph(graph, action, tally);
  const Stopwatch stopwatch;
  Refine(residual, tally);
  tally.stats.refine_seconds += stopwatch.Seconds();
  return {residual.ReversedEdges()};
}

}  // namespace

SubgraphSolution GrUD(const Subgraph& graph, Tally& tally) {
  return GrU(graph, PnPathAction::kDelete, tally);
}

SubgraphSolution GrUR(const Subgraph& graph, Tally& tally) {
  return GrU(graph, PnPathAction::kReverse, tally);
}

SubgraphSolution GreedyD(const Subgraph& graph, Tally& tally) {
  return {GreedySubgraph(graph, PnPathAction::kDelete, tally).ReversedEdges()};
}

SubgraphSolution GreedyR(const Subgraph& graph, Tally& tally) {
  return {GreedySubgraph(graph, PnPathAction::kReverse, tally).ReversedEdges()};
}

}  // namespace eulerank
