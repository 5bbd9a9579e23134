// What `eulerank analyze` and the experiments must do alike.
#pragma once

#include <vector>

#include "eulerank/hierarchy.h"
#include "eulerank/mobility.h"
#include "eulerank/read.h"

namespace eulerank::bench {

struct ExactAndGreedy {
  Hierarchy exact;
  Hierarchy greedy;
};

// By pd-u and by Greedy-R.
absl::StatusOr<ExactAndGreedy> DecomposeExactAndGreedy(const Graph& graph, int threads);

std::vector<VertexMatch> MatchSnapshotsByName(const NamedGraph& before, const NamedGraph& after);

}  // namespace eulerank::bench
