#include "analysis/order.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "base/array.h"
#include "base/bitmap.h"

namespace eulerank {

absl::Status CheckRankingFits(const Graph& graph, const Ranking& ranking) {
  if (ranking.size() == graph.vertex_count()) return absl::OkStatus();
  return absl::InvalidArgumentError(absl::StrCat(
      "the ranking has ", ranking.size(), " entries for ", graph.vertex_count(), " vertices",
      ranking.empty() ? "; an approximate hierarchy has no agony_rank" : ""));
}

absl::Status CheckHierarchyFits(const Graph& graph, const Hierarchy& hierarchy) {
  if (hierarchy.solution.eulerian.size() == graph.edge_count() &&
      hierarchy.rank.size() == graph.vertex_count()) {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError("the hierarchy is of another graph");
}

absl::Status CheckVerticesExist(std::size_t vertex_count, absl::Span<const Vertex> vertices) {
  for (const Vertex v : vertices) {
    if (v >= vertex_count) {
      return absl::InvalidArgumentError(
          absl::StrCat("there is no vertex ", v, " among ", vertex_count));
    }
  }
  return absl::OkStatus();
}

std::vector<Standing> Standings(const Graph& graph, const Ranking& ranking,
                                std::uint32_t least_rank) {
  const auto is_wanted = [&](std::uint32_t rank) { return rank >= least_rank; };
  const auto count = static_cast<Vertex>(std::ranges::count_if(ranking, is_wanted));
  std::vector<Standing> standings(count);
  Array<Vertex> place(graph.vertex_count());
  Bitmap wanted(graph.vertex_count());  // unlike the places, it stays in the cache
  wanted.Clear();
  for (Vertex v = 0, next = 0; v < graph.vertex_count(); ++v) {
    if (!is_wanted(ranking[v])) continue;
    wanted.Set(v);
    standings[place[v] = next++].rank = ranking[v];
  }
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    Weight out = 0;
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
      out += graph.weight(e);
      if (!wanted.Test(graph.target(e))) continue;
      Standing& standing = standings[place[graph.target(e)]];
      standing.in_minus_out += graph.weight(e);
      standing.in_degree += graph.weight(e);
    }
    if (wanted.Test(u)) standings[place[u]].in_minus_out -= out;
  }
  return standings;
}

std::vector<Places> PlacesAmong(const std::vector<Standing>& standings) {
  std::vector<Standing> sorted = standings;
  std::sort(sorted.begin(), sorted.end());
  std::vector<Places> places;
  places.reserve(standings.size());
  for (const Standing& standing : standings) {
    const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), standing);
    places.push_back({.below = static_cast<std::uint64_t>(first - sorted.begin()),
                      .equal = static_cast<std::uint64_t>(last - first)});
  }
  return places;
}

std::vector<std::uint32_t> HalfPlacesAmong(const std::vector<Standing>& standings) {
  std::vector<std::uint32_t> middles(standings.size());
  std::ranges::transform(PlacesAmong(standings), middles.begin(),
                         [](Places places) { return 2 * places.below + places.equal; });
  return middles;
}

}  // namespace eulerank
