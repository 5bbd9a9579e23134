#include "solve/pd_u/look.h"

#include <cmath>

#include "base/parallel.h"
#include "base/random.h"
#include "solve/pd_u/tuning.h"

namespace eulerank::pd_u {
namespace {

// The levels of a breadth-first search from the first vertex; 0 as soon as one is too wide.
std::uint32_t LevelsIfNoWiderThan(double widest, const Subgraph& graph, Tally& tally) {
  Array<std::uint8_t> is_new = FilledArray<std::uint8_t>(graph.vertex_count(), 1);
  Array<Vertex> queue(graph.vertex_count() + 1);
  is_new[queue[0] = 0] = 0;
  std::uint32_t levels = 0;
  std::uint64_t scanned = 0;
  Vertex next = 0;
  Vertex size = 1;
  for (Vertex end_of_level = 0; next < size && size - next <= widest; ++next) {
    if (next == end_of_level) {
      ++levels;
      end_of_level = size;
    }

    for (const Vertex v : graph.successors(queue[next])) {
      queue[size] = v;
      size += std::exchange(is_new[v], 0);
    }
    scanned += 1 + graph.successors(queue[next]).size();
  }
  tally.Scanned(scanned);
  return next == size ? levels : 0;
}

// About how often two edges weigh the same.
double ShareOfTies(const Subgraph& graph) {
  constexpr int kSamples = 256;
  Random random(1);
  int ties = 0;
  for (int i = 0; i < kSamples; ++i) {
    const Weight first = graph.weights[random.Below(graph.edge_count())];
    ties += first == graph.weights[random.Below(graph.edge_count())];
  }
  return 1.0 * ties / kSamples;
}

}  // namespace

Look LookAt(const Subgraph& graph, Tally& tally) {
  if (graph.edge_count() < kLeastEdgesToLook * graph.components) return {.is_tiny = true};
  // Without a cap this is a plain cycle, which is one chain. With one it is too sparse to order.
  if (graph.edge_count() == graph.vertex_count()) return {};
  Look look{.has_varied_weights =
                graph.weighted() && ShareOfTies(graph) <= kMostTiesOfVariedWeights};
  if (graph.degree() >= kLeastDegreeToOrder)
    look.order = FindNearOrder(graph, kMostWeightBack, tally);
  if (graph.max_levels != 0) return look;  // a cap leaves no choice of method

  const double widest =
      look.order || look.has_varied_weights ? kWidestLevelOfFlatGraph : kWidestLevelOfThinGraph;
  look.length = LevelsIfNoWiderThan(widest * std::sqrt(graph.vertex_count()), graph, tally);
  look.is_thin = std::pow(look.length, 2) >= kLeastLengthOfThinGraph * graph.vertex_count();
  if (look.is_thin && !look.order) look.order = FindNearOrder(graph, /*most_weight_back=*/1, tally);
  return look;
}

}  // namespace eulerank::pd_u
