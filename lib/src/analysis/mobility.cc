#include "eulerank/mobility.h"

#include <algorithm>

#include "analysis/order.h"
#include "base/arena.h"
#include "base/status_macros.h"

namespace eulerank {
namespace {

// For each match, its place on one `side`. Counting in halves keeps the borders between fifths
// exact.
absl::StatusOr<std::vector<std::int64_t>> HalfPlaces(const Graph& graph, const Ranking& ranking,
                                                     absl::Span<const VertexMatch> matches,
                                                     Vertex VertexMatch::*side) {
  RETURN_IF_ERROR(CheckRankingFits(graph, ranking));
  const std::vector<Standing> all = Standings(graph, ranking);
  std::vector<Standing> matched;
  for (const VertexMatch& match : matches) {
    RETURN_IF_ERROR(CheckVerticesExist(graph.vertex_count(), {match.*side}));
    matched.push_back(all[match.*side]);
  }
  const std::vector<std::uint32_t> middles = HalfPlacesAmong(matched);
  return std::vector<std::int64_t>(middles.begin(), middles.end());
}

Mobility CountMoves(absl::Span<const VertexMatch> matches, const std::vector<std::int64_t>& from,
                    const std::vector<std::int64_t>& to) {
  const std::size_t halves = 2 * matches.size();
  Mobility mobility;
  std::vector<std::size_t> movers;
  for (std::size_t i = 0; i < matches.size(); ++i) {
    const std::size_t from_fifth = from[i] * kFifths / halves;
    const std::size_t to_fifth = to[i] * kFifths / halves;
    ++mobility.matrix[from_fifth][to_fifth];
    mobility.moved += from_fifth != to_fifth;
    if (from[i] != to[i]) movers.push_back(i);
  }
  mobility.moved /= static_cast<double>(matches.size());

  std::stable_sort(movers.begin(), movers.end(),
                   [&](std::size_t a, std::size_t b) { return to[a] - from[a] > to[b] - from[b]; });
  const auto place = [&](std::int64_t half_places) {
    return static_cast<double>(half_places) / static_cast<double>(halves);
  };
  for (const std::size_t i : movers) {
    mobility.moves.push_back({.vertex = matches[i], .from = place(from[i]), .to = place(to[i])});
  }
  return mobility;
}

}  // namespace

absl::StatusOr<Mobility> MeasureMobility(const Graph& before, const Ranking& before_ranking,
                                         const Graph& after, const Ranking& after_ranking,
                                         absl::Span<const VertexMatch> matches) {
  if (matches.empty()) return absl::InvalidArgumentError("the snapshots have no vertex in common");
  return RunInArena(1, [&]() -> absl::StatusOr<Mobility> {
    ASSIGN_OR_RETURN(const auto from,
                     HalfPlaces(before, before_ranking, matches, &VertexMatch::before));
    ASSIGN_OR_RETURN(const auto to, HalfPlaces(after, after_ranking, matches, &VertexMatch::after));
    return CountMoves(matches, from, to);
  });
}

}  // namespace eulerank
