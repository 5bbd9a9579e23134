#include "eulerank/sample.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "base/random.h"
#include "graph/edge_lookup.h"

namespace eulerank {
namespace {

std::size_t RoundedPart(double fraction, std::size_t whole) {
  return std::llround(fraction * static_cast<double>(whole));
}

std::vector<Vertex> ShuffledVertices(const Graph& graph, Random& random) {
  std::vector<Vertex> order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  random.Shuffle(order);
  return order;
}

std::vector<bool> ChooseAtRandom(const Graph& graph, std::size_t count, Random& random) {
  const std::vector<Vertex> order = ShuffledVertices(graph, random);
  std::vector<bool> chosen(order.size(), false);
  for (std::size_t i = 0; i < count; ++i) chosen[order[i]] = true;
  return chosen;
}

// After Leskovec and Faloutsos: follows edges, flies back to its start now and then, and starts
// afresh at an unvisited vertex when it stops finding new ones.
std::vector<bool> ChooseByWalking(const Graph& graph, std::size_t count, Random& random) {
  constexpr double kFlyBack = 0.15;
  constexpr int kFruitlessSteps = 100;
  std::vector<bool> visited(graph.vertex_count(), false);
  for (const Vertex start : ShuffledVertices(graph, random)) {
    if (visited[start]) continue;
    Vertex v = start;
    for (int fruitless = 0; count > 0 && fruitless < kFruitlessSteps; ++fruitless) {
      if (!visited[v]) {
        visited[v] = true;
        --count;
        fruitless = 0;
      }
      const auto next = graph.successors(v);
      v = next.empty() || random.Chance(kFlyBack) ? start : next[random.Below(next.size())];
    }
  }
  return visited;
}

// Of some of the graph's edges. A weighted graph has no parallel ones.
std::vector<Weight> WeightsOfEdges(const Graph& graph, const std::vector<Edge>& edges) {
  std::vector<Weight> weights;
  weights.reserve(edges.size());
  for (const auto [u, v] : edges) weights.push_back(graph.weight(EdgesBetween(graph, u, v).first));
  return weights;
}

}  // namespace

absl::StatusOr<Graph> Sample(const Graph& graph, std::string_view sampler, double fraction,
                             std::uint64_t seed) {
  if (std::isnan(fraction) || fraction <= 0 || fraction > 1) {
    return absl::InvalidArgumentError(
        absl::StrCat("a fraction must be above 0 and at most 1, not ", fraction));
  }
  Random random(seed);
  std::vector<Edge> edges = graph.Edges();
  if (sampler == "edges") {
    random.Shuffle(edges);
    edges.resize(RoundedPart(fraction, edges.size()));
  } else if (sampler == "vertices" || sampler == "walk") {
    const auto choose = sampler == "walk" ? ChooseByWalking : ChooseAtRandom;
    const std::vector<bool> chosen =
        choose(graph, RoundedPart(fraction, graph.vertex_count()), random);
    std::erase_if(edges, [&](const Edge& e) { return !chosen[e.source] || !chosen[e.target]; });
  } else {
    return absl::InvalidArgumentError(absl::StrCat("unknown sampler '", std::string(sampler),
                                                   "': choose edges, vertices or walk"));
  }
  if (graph.weighted())
    return Graph::FromWeightedEdges(graph.vertex_count(), edges, WeightsOfEdges(graph, edges));
  return Graph::FromEdges(graph.vertex_count(), edges, {.keep_repeats = true});
}

absl::StatusOr<Graph> WithoutIsolatedVertices(const Graph& graph) {
  std::vector<Edge> edges = graph.Edges();
  std::vector<Vertex> number(graph.vertex_count() + 1, 0);
  for (const Edge& edge : edges) number[edge.source + 1] = number[edge.target + 1] = 1;
  std::partial_sum(number.begin(), number.end(), number.begin());
  const std::vector<Weight> weights =
      graph.weighted() ? WeightsOfEdges(graph, edges) : std::vector<Weight>();
  for (Edge& edge : edges) edge = {number[edge.source], number[edge.target]};
  if (graph.weighted()) return Graph::FromWeightedEdges(number.back(), edges, weights);
  return Graph::FromEdges(number.back(), edges, {.keep_repeats = true});
}

}  // namespace eulerank
