#include "cli/analysis_steps.h"

#include "base/status_macros.h"

namespace eulerank::cli {

absl::StatusOr<ExactAndGreedy> DecomposeExactAndGreedy(
    const Graph& graph, int threads, const std::function<void(const Progress&)>& progress,
    std::uint32_t max_levels) {
  ASSIGN_OR_RETURN(
      Hierarchy exact,
      Decompose(graph, {.threads = threads, .progress = progress, .max_levels = max_levels}));
  if (graph.weighted() || max_levels != 0)
    return ExactAndGreedy{.exact = std::move(exact), .has_greedy = false};
  ASSIGN_OR_RETURN(Hierarchy greedy, Decompose(graph, {.algorithm = Algorithm::kGreedyR,
                                                       .threads = threads,
                                                       .progress = progress}));
  return ExactAndGreedy{std::move(exact), std::move(greedy)};
}

std::vector<VertexMatch> MatchSnapshotsByName(const NamedGraph& before, const NamedGraph& after) {
  std::vector<VertexMatch> matches;
  for (Vertex v = 0; v < before.graph.vertex_count(); ++v) {
    if (const auto later = after.names.Find(before.names[v])) matches.push_back({v, *later});
  }
  return matches;
}

}  // namespace eulerank::cli
