// The two rankings of hierarchy.h. Both run on the caller's arena.
#pragma once

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

// The longest path into each vertex over the edges outside `eulerian`.
// FailedPrecondition: they hold a cycle.
absl::StatusOr<Ranking> DagRank(const Graph& graph, const EdgeSet& eulerian);

// `dag_rank` is DagRank()'s result. FailedPrecondition: the subgraph is not maximum.
absl::StatusOr<Ranking> AgonyRank(const Graph& graph, const EdgeSet& eulerian,
                                  const Ranking& dag_rank);

}  // namespace eulerank
