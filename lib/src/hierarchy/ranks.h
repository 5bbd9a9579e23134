// The two rankings of hierarchy.h, each in linear time.
#pragma once

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"
#include "graph/adjacency.h"
#include "solve/potentials.h"

namespace eulerank {

// The longest path into each vertex. FailedPrecondition: the edges hold a cycle.
absl::StatusOr<Ranking> DagRank(const Adjacency& dag);

// A ranking of least agony as potentials, with all vertices in one group.
std::shared_ptr<const Potentials> PotentialsOf(const Ranking& ranking);

// Raises `rank` until the edges of the DAG rise, and the Eulerian ones rise by at most 1. With
// potentials that do not fit these edges, it stops short of that, but never goes too high.
// Returns the number of steps that it took.
std::uint64_t RaiseToAgonyRank(const Graph& graph, const EdgeSet& eulerian, const Adjacency& dag,
                               const Potentials& potentials, Ranking& rank);

}  // namespace eulerank
