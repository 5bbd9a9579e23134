// Checks that use the graph alone, and no code of the solvers. Certify() is in hierarchy.h.
#pragma once

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

struct SubgraphSize {
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
};

// FailedPrecondition: some vertex has in-degree other than out-degree. Runs on the caller's arena.
absl::StatusOr<SubgraphSize> CheckBalanced(const Graph& graph, const EdgeSet& eulerian);

// The other half of Certify(), for a balanced subgraph of `eulerian_edges` edges.
absl::Status CheckAgony(const Graph& graph, const Ranking& ranking, std::uint64_t eulerian_edges);

}  // namespace eulerank
