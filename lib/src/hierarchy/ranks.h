// The two rankings of hierarchy.h.
#pragma once

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"
#include "hierarchy/rank_bounds.h"

namespace eulerank {

// The longest path into each vertex over the edges outside `eulerian`.
// FailedPrecondition: they hold a cycle.
absl::StatusOr<Ranking> DagRank(const Graph& graph, const EdgeSet& eulerian);

// FailedPrecondition: the subgraph is not maximum.
absl::StatusOr<Ranking> AgonyRank(const RankBounds& bounds, const Ranking& dag_rank);

}  // namespace eulerank
