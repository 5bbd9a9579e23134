#include <algorithm>
#include <cmath>
#include <numbers>

#include "analysis/order.h"
#include "analysis/trials.h"
#include "base/parallel.h"
#include "base/status_macros.h"
#include "graph/turned.h"
#include "hierarchy/ranks.h"

namespace eulerank {
namespace {

Ranking UpsideDown(Ranking ranking) {
  const std::uint32_t top = LevelCount(ranking) - 1;
  for (std::uint32_t& level : ranking) level = top - level;
  return ranking;
}

// With every edge reversed, the same subgraph is maximum and the rankings of least agony are upside
// down. So the lowest of them there is the highest here, and it is found and proven in the same
// way.
absl::StatusOr<Ranking> HighestRanking(const Graph& graph, const Hierarchy& found) {
  ASSIGN_OR_RETURN(const Graph reversed, Turned(graph, [](Edge) { return true; }));
  Solution mirrored = found.solution;
  mirrored.potentials = PotentialsOf(UpsideDown(found.agony_rank));
  std::vector<EdgeId> placed(graph.vertex_count());
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    const EdgeId mirror = reversed.first_edge(graph.target(e)) + placed[graph.target(e)]++;
    mirrored.eulerian[mirror] = found.solution.eulerian[e];
    if (!mirrored.kept_weight.empty()) mirrored.kept_weight[mirror] = found.solution.kept_weight[e];
  }
  ASSIGN_OR_RETURN(Hierarchy lowest, Rank(reversed, std::move(mirrored), 1));
  return UpsideDown(std::move(lowest.agony_rank));
}

Weight DrawPoisson(Weight count, Random& random) {
  const auto mean = static_cast<double>(count);
  if (count > 500) {  // where a normal curve is close, and e^-mean would soon underflow
    const double radius = std::sqrt(-2 * mean * std::log(1 - random.Fraction()));
    return count + std::llround(radius * std::cos(2 * std::numbers::pi * random.Fraction()));
  }
  Weight drawn = 0;
  double chance = std::exp(-mean);
  for (double left = random.Fraction(); left >= chance && chance > 0; ++drawn) {
    left -= chance;
    chance *= mean / static_cast<double>(drawn + 1);
  }
  return drawn;
}

absl::StatusOr<Graph> Resampled(const Graph& graph, Random& random) {
  std::vector<Weight> counts(graph.edge_count());
  for (EdgeId e = 0; e < counts.size(); ++e) counts[e] = DrawPoisson(graph.weight(e), random);
  return Graph::FromWeightedEdges(graph.vertex_count(), graph.Edges(), counts, 1);
}

std::vector<std::uint32_t> HalfPlacesBy(const Graph& graph, const Ranking& ranking) {
  return HalfPlacesAmong(Standings(graph, ranking));
}

absl::Status AddResampledRanges(const Graph& graph, std::uint32_t resamples,
                                const TrialOptions& options, std::vector<RankRange>& ranges) {
  // A vertex that few games hold would seem sure of its low place if only the lowest rankings
  // counted.
  std::vector<std::vector<std::uint32_t>> half_places(std::size_t{2} * resamples);
  RETURN_IF_ERROR(
      RunTrials(resamples, options, [&](std::uint32_t i, Random& random) -> absl::Status {
        ASSIGN_OR_RETURN(const Graph resampled, Resampled(graph, random));
        ASSIGN_OR_RETURN(const Hierarchy found, DecomposeOn(1, resampled, options));
        ASSIGN_OR_RETURN(const Ranking highest, HighestRanking(resampled, found));
        half_places[i] = HalfPlacesBy(resampled, found.agony_rank);
        half_places[resamples + i] = HalfPlacesBy(resampled, highest);
        return absl::OkStatus();
      }));
  const std::size_t tail = half_places.size() / 20;
  const double halves = 2.0 * graph.vertex_count();
  ParallelFor(ranges.size(), kVertexGrain, [&](Vertex v) {
    std::vector<std::uint32_t> own(half_places.size());
    for (std::size_t i = 0; i < own.size(); ++i) own[i] = half_places[i][v];
    std::ranges::sort(own);
    ranges[v].low = std::min(ranges[v].low, own[tail] / halves);
    ranges[v].high = std::max(ranges[v].high, own[own.size() - 1 - tail] / halves);
  });
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<std::vector<RankRange>> FindRankRanges(const Graph& graph, std::uint32_t resamples,
                                                      const TrialOptions& options) {
  RETURN_IF_ERROR(CheckTrialCount("resamples", resamples, 0));
  return RunInArena(options.threads, [&]() -> absl::StatusOr<std::vector<RankRange>> {
    ASSIGN_OR_RETURN(const Hierarchy found, DecomposeOn(options.threads, graph, options));
    ASSIGN_OR_RETURN(const Ranking highest, HighestRanking(graph, found));
    const std::vector<std::uint32_t> half_places = HalfPlacesBy(graph, found.agony_rank);
    std::vector<RankRange> ranges(graph.vertex_count());
    for (Vertex v = 0; v < ranges.size(); ++v) {
      const double standing = half_places[v] / (2.0 * graph.vertex_count());
      ranges[v] = {found.agony_rank[v], highest[v], standing, standing, standing};
    }
    if (resamples > 0) RETURN_IF_ERROR(AddResampledRanges(graph, resamples, options, ranges));
    return ranges;
  });
}

}  // namespace eulerank
