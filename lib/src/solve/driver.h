// Runs a solver on the strong components of a graph, side by side. No cycle crosses components, so
// the union of their maximum Eulerian subgraphs is the graph's.
#pragma once

#include <functional>

#include "eulerank/solve.h"
#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank {

// It may use the arena's threads itself, and change or free the subgraph's targets and weights.
using SubgraphSolver = std::function<SubgraphSolution(Subgraph&, Tally&)>;

enum class Split {
  kNone,        // the whole graph at once
  kComponents,  // one component a call
  kBatches,     // the same, but tiny components come many to a call, as one disconnected graph
};

// Fills all of the Solution but `exact`. Does not read `algorithm` and `whole_graph` of the
// options. Under a cap on levels the components depend on each other, and nothing is split.
absl::StatusOr<Solution> SolveInParts(const Graph& graph, Split split, const SubgraphSolver& solver,
                                      const SolveOptions& options);

}  // namespace eulerank
