// What `eulerank analyze` and the experiments must do alike.
#pragma once

#include <functional>
#include <vector>

#include "eulerank/hierarchy.h"
#include "eulerank/mobility.h"
#include "eulerank/read.h"

namespace eulerank::cli {

struct ExactAndGreedy {
  Hierarchy exact;
  Hierarchy greedy;
  bool has_greedy = true;  // it takes neither weights nor a cap on levels
};

// By pd-u and by Greedy-R.
absl::StatusOr<ExactAndGreedy> DecomposeExactAndGreedy(
    const Graph& graph, int threads, const std::function<void(const Progress&)>& progress = {},
    std::uint32_t max_levels = 0);

std::vector<VertexMatch> MatchSnapshotsByName(const NamedGraph& before, const NamedGraph& after);

}  // namespace eulerank::cli
