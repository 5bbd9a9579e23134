#include "eulerank/hierarchy.h"

#include <algorithm>

#include "base/arena.h"
#include "base/parallel.h"
#include "base/status_macros.h"
#include "base/stopwatch.h"
#include "graph/weights.h"
#include "hierarchy/certificate.h"
#include "hierarchy/ranks.h"
#include "hierarchy/score.h"

namespace eulerank {
namespace {

EdgeSet EdgesKeptWhole(const Graph& graph, const std::vector<Weight>& kept_weight) {
  EdgeSet whole(kept_weight.size());
  ParallelFor(whole.size(), 4 * kLightGrain,
              [&](EdgeId e) { whole[e] = kept_weight[e] == graph.weight(e); });
  return whole;
}

// The potentials of one maximum subgraph fit every other, so pd-u can supply them.
absl::Status SupplyPotentials(const Graph& graph, Solution& solution, int threads) {
  ASSIGN_OR_RETURN(const Solution ours,
                   Solve(graph, {.threads = threads, .max_levels = solution.max_levels}));
  solution.potentials = ours.potentials;
  return absl::OkStatus();
}

absl::Status RankAndProve(const Graph& graph, Hierarchy& result) {
  const Solution& solution = result.solution;
  Stopwatch stopwatch;
  ASSIGN_OR_RETURN(const SubgraphSize size, CheckSubgraph(graph, solution));
  result.eulerian_vertices = size.vertices;
  result.eulerian_edges = size.edges;
  result.certify_seconds += stopwatch.Lap();

  const EdgeSet whole_weights = EdgesKeptWhole(graph, solution.kept_weight);
  const EdgeSet& whole = whole_weights.empty() ? solution.eulerian : whole_weights;
  const Adjacency dag = Successors(graph, whole, /*inside=*/false);
  absl::StatusOr<Ranking> rank;
  const auto rank_by_dag = [&] { rank = DagRank(dag); };
  const auto rank_by_agony = [&] {
    if (!solution.exact) return;
    result.agony_rank = ZeroedVector<std::uint32_t>(graph.vertex_count());
    for (const Vertex v : size.path_ends) result.agony_rank[v] = solution.max_levels - 1;
    RaiseToAgonyRank(graph, solution.eulerian, dag, *solution.potentials, result.agony_rank);
  };
  // On a very sparse graph, both at once would set the peak of memory.
  if (graph.edge_count() > 2 * (kLightGrain + graph.vertex_count())) {
    ParallelInvoke(rank_by_agony, rank_by_dag);
  } else {
    rank_by_agony();
    rank_by_dag();
  }
  ASSIGN_OR_RETURN(result.rank, std::move(rank));
  result.rank_seconds += stopwatch.Lap();
  if (!solution.exact) return absl::OkStatus();

  if (!CheckAgony(graph, result.agony_rank, size.least_agony, solution.max_levels).ok()) {
    return absl::FailedPreconditionError("the Eulerian subgraph is not maximum");
  }
  result.agony = size.least_agony;
  result.score = ScoreOf(result.agony, TotalWeight(graph));
  result.certified = true;
  result.certify_seconds += stopwatch.Lap();
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Hierarchy> Decompose(const Graph& graph, const SolveOptions& options) {
  ASSIGN_OR_RETURN(Solution solution, Solve(graph, options));
  return Rank(graph, std::move(solution), options.threads);
}

absl::StatusOr<Hierarchy> Rank(const Graph& graph, Solution solution, int threads) {
  return RunInArena(threads, [&]() -> absl::StatusOr<Hierarchy> {
    Hierarchy result{.solution = std::move(solution)};
    if (result.solution.exact) {
      // Those that came with the solution may be another graph's.
      const auto& own = result.solution.potentials;
      if (own && own->group.size() == graph.vertex_count() && RankAndProve(graph, result).ok()) {
        return result;
      }
      const Stopwatch stopwatch;
      RETURN_IF_ERROR(SupplyPotentials(graph, result.solution, threads));
      result.rank_seconds += stopwatch.Seconds();
    }
    RETURN_IF_ERROR(RankAndProve(graph, result));
    return result;
  });
}

std::uint32_t LevelCount(const Ranking& ranking) {
  return ranking.empty() ? 0 : std::ranges::max(ranking) + 1;
}

}  // namespace eulerank
