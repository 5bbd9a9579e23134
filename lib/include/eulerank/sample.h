// Seeded samples of a graph. With one seed they are nested: a larger fraction contains a smaller.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank {

// edges: that fraction of the edges, as in the paper.
// vertices: that fraction of the vertices, with the edges among them.
// walk: the same, for the vertices that a random walk visits first.
inline constexpr std::array<std::string_view, 3> kSamplers = {"edges", "vertices", "walk"};

// The sample keeps the graph's vertices and their numbers, and its edges their weights.
absl::StatusOr<Graph> Sample(const Graph& graph, std::string_view sampler, double fraction,
                             std::uint64_t seed);

// Renumbers the other vertices, in the same order.
absl::StatusOr<Graph> WithoutIsolatedVertices(const Graph& graph);

}  // namespace eulerank
