// The two rankings of hierarchy.h.
#pragma once

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

// The longest path into each vertex over the edges outside `eulerian`.
// FailedPrecondition: they hold a cycle.
absl::StatusOr<Ranking> DagRank(const Graph& graph, const EdgeSet& eulerian);

// `eulerian` must be balanced. FailedPrecondition: it is not maximum.
absl::StatusOr<Ranking> AgonyRank(const Graph& graph, const EdgeSet& eulerian);

}  // namespace eulerank
