// Checks that use the graph alone, and no code of the solvers. Certify() is in hierarchy.h.
// All run on the caller's arena, and FailedPrecondition says what does not hold.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

struct SubgraphSize {
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t least_agony = 0;  // of any ranking, as this subgraph proves
  std::vector<Vertex> path_ends;  // under a cap on levels: where more comes in than goes out
};

// That in-degree equals out-degree everywhere.
absl::StatusOr<SubgraphSize> CheckBalanced(const Graph& graph, const EdgeSet& eulerian);

// That no edge keeps more than its weight, and, without a cap on levels, that all is balanced.
absl::StatusOr<SubgraphSize> CheckSubgraph(const Graph& graph, const Solution& solution);

// That the ranking has this agony, and at most `max_levels` levels unless that is 0.
absl::Status CheckAgony(const Graph& graph, const Ranking& ranking, std::uint64_t least_agony,
                        std::uint32_t max_levels = 0);

}  // namespace eulerank
