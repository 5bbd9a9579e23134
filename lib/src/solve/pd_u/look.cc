#include "solve/pd_u/look.h"

#include <cmath>

#include "base/parallel.h"
#include "base/random.h"
#include "solve/pd_u/tuning.h"

namespace eulerank::pd_u {
namespace {

// How many layers a breadth-first search from the first vertex has; 0 as soon as one is too wide.
std::uint32_t DepthIfNoWiderThan(double widest, const Subgraph& graph, Tally& tally) {
  Array<std::uint8_t> is_new = FilledArray<std::uint8_t>(graph.vertex_count(), 1);
  Array<Vertex> queue(graph.vertex_count() + 1);
  is_new[queue[0] = 0] = 0;
  std::uint32_t depth = 0;
  std::uint64_t scanned = 0;
  Vertex next = 0;
  Vertex size = 1;
  for (Vertex end_of_layer = 0; next < size && size - next <= widest; ++next) {
    if (next == end_of_layer) {
      ++depth;
      end_of_layer = size;
    }

    for (const Vertex v : graph.successors(queue[next])) {
      queue[size] = v;
      size += std::exchange(is_new[v], 0);
    }
    scanned += 1 + graph.successors(queue[next]).size();
  }
  tally.Scanned(scanned);
  return next == size ? depth : 0;
}

// About how often two edges weigh the same.
double ShareOfTies(const Subgraph& graph) {
  Random random(1);
  int ties = 0;
  for (std::uint64_t i = 0; i < kSamples; ++i) {
    const Weight first = graph.weights[random.Below(graph.edge_count())];
    ties += first == graph.weights[random.Below(graph.edge_count())];
  }
  return 1.0 * ties / kSamples;
}

}  // namespace

Look LookAt(const Subgraph& graph, Tally& tally) {
  using enum MethodKind;
  const bool has_cap = graph.max_levels != 0;
  const bool allows_simplex = graph.weighted() && !has_cap;
  const bool is_tiny = graph.edge_count() < kLeastEdgesToLook * graph.components;
  // Without a cap, a graph with as many edges as vertices is a plain cycle.
  if (is_tiny || graph.edge_count() == graph.vertex_count())
    return {allows_simplex ? kSimplex : kPlainRounds};

  std::optional<NearOrder> order;
  if (graph.degree() >= kLeastDegreeToOrder) order = FindNearOrder(graph, tally);
  if (has_cap || graph.degree() > kLeastDegreeOfDenseGraph)
    return {order ? kDeepRounds : kShallowRounds, std::move(order)};

  const bool is_sparse = graph.degree() < kMostDegreeOfSparseGraph;
  const bool suits_simplex =
      allows_simplex && is_sparse && ShareOfTies(graph) <= kMostTiesOfVariedWeights;
  const double widest = order || suits_simplex ? kWidestLayerOfFlatGraph : 1;
  const std::uint32_t depth =
      DepthIfNoWiderThan(widest * std::sqrt(graph.vertex_count()), graph, tally);
  const bool is_thin = std::pow(depth, 2) >= kLeastDepthOfThinGraph * graph.vertex_count();
  if (is_thin) return {kInsertion, std::move(order)};
  if (order) return {is_sparse ? kDeepRounds : kInsertion, std::move(order), !is_sparse};
  if (allows_simplex && (graph.degree() < kLeastDegreeToOrder || (suits_simplex && depth > 0)))
    return {kSimplex};
  return {kShallowRounds};
}

}  // namespace eulerank::pd_u
