#include "eulerank/hierarchy.h"

#include <oneapi/tbb/parallel_invoke.h>

#include <algorithm>
#include <optional>

#include "base/arena.h"
#include "base/status_macros.h"
#include "base/stopwatch.h"
#include "hierarchy/certificate.h"
#include "hierarchy/ranks.h"

namespace eulerank {

absl::StatusOr<Hierarchy> Decompose(const Graph& graph, const SolveOptions& options) {
  ASSIGN_OR_RETURN(Solution solution, Solve(graph, options));
  return Rank(graph, std::move(solution), options.threads);
}

absl::StatusOr<Hierarchy> Rank(const Graph& graph, Solution solution, int threads) {
  return RunInArena(threads, [&]() -> absl::StatusOr<Hierarchy> {
    Hierarchy result{.solution = std::move(solution)};
    const EdgeSet& eulerian = result.solution.eulerian;
    Stopwatch stopwatch;
    ASSIGN_OR_RETURN(const SubgraphSize size, CheckBalanced(graph, eulerian));
    result.eulerian_vertices = size.vertices;
    result.eulerian_edges = size.edges;
    result.certify_seconds = stopwatch.Lap();

    absl::StatusOr<Ranking> rank;
    std::optional<RankBounds> bounds;
    tbb::parallel_invoke([&] { rank = DagRank(graph, eulerian); },
                         [&] {
                           if (result.solution.exact) bounds.emplace(graph, eulerian);
                         });
    ASSIGN_OR_RETURN(result.rank, std::move(rank));
    if (bounds) {
      ASSIGN_OR_RETURN(result.agony_rank, AgonyRank(*bounds, result.rank));
    }
    result.rank_seconds = stopwatch.Lap();
    if (!result.solution.exact) return result;

    RETURN_IF_ERROR(CheckAgony(graph, result.agony_rank, size.edges));
    result.certified = true;
    result.certify_seconds += stopwatch.Lap();
    return result;
  });
}

std::uint32_t LevelCount(const Ranking& ranking) {
  return ranking.empty() ? 0 : std::ranges::max(ranking) + 1;
}

}  // namespace eulerank
