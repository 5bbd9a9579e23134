// The files through which a command gets its graph and gives its answer.
#pragma once

#include <filesystem>

#include "absl/status/statusor.h"
#include "eulerank/solve.h"

namespace eulerank::bench {

// "# VERTICES EDGES", then a row "source target" for each edge, with its weight if it has one.
absl::Status WriteSolverGraph(const Graph& graph, const std::filesystem::path& file);

// A row for each vertex: the least vertex of its strong component.
absl::Status WriteSolverComponents(const Graph& graph, int threads,
                                   const std::filesystem::path& file);

// As io/answer.h reads it.
absl::StatusOr<Solution> ReadSolverEdges(const Graph& graph, const std::filesystem::path& file);

}  // namespace eulerank::bench
