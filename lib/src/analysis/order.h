// The order of vertices by standing, as levels.h defines it.
#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

struct Standing {
  std::uint32_t rank = 0;
  Weight in_minus_out = 0;
  Weight in_degree = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison
  friend auto operator<=>(const Standing&, const Standing&) = default;
};

// The places that a vertex and its equals take: `below` stand lower, and the next `equal` tie.
struct Places {
  std::uint64_t below = 0;
  std::uint64_t equal = 0;
};

absl::Status CheckRankingFits(const Graph& graph, const Ranking& ranking);
absl::Status CheckHierarchyFits(const Graph& graph, const Hierarchy& hierarchy);
absl::Status CheckVerticesExist(std::size_t vertex_count, absl::Span<const Vertex> vertices);

// One for each vertex of at least that rank, in their order. The ranking must fit.
std::vector<Standing> Standings(const Graph& graph, const Ranking& ranking,
                                std::uint32_t least_rank = 0);

// One for each of `standings`.
std::vector<Places> PlacesAmong(const std::vector<Standing>& standings);

// The middle of those places. Counting in halves, up to twice the number of standings, keeps it
// whole.
std::vector<std::uint32_t> HalfPlacesAmong(const std::vector<Standing>& standings);

}  // namespace eulerank
