#include "solve/pd_u/guess.h"

#include <numeric>

#include "solve/pd_u/near_order.h"
#include "solve/pd_u/sweep.h"

namespace eulerank::pd_u {
namespace {

// Smaller components take a few rounds from any start.
constexpr std::uint64_t kLeastEdgesToGuess = 1024;

// Each step of a guess pays only with this many edges a vertex,
constexpr double kLeastDegreeToOrder = 2;
constexpr double kLeastDegreeToRate = 3;
constexpr double kLeastDegreeToSweep = 8;

// and with this much excess and deficit for each unit of weight.
constexpr double kLeastImbalanceToRate = 0.25;
constexpr double kLeastImbalanceToSweep = 0.5;

// The rounded logarithm of weight in over weight out, which is how Bradley and Terry's model rates
// a player whose opponents are average.
template <typename Amount>
Array<Level> LogOddsLevels(const Subgraph& graph, const Network<Amount>& network) {
  constexpr auto kOddsOfNextLevel = std::to_array({1.65, 4.48, 12.2, 33.1});  // e^0.5, e^1.5, ...
  const LevelRange range = AllowedLevels(graph);
  Array<Level> levels(graph.vertex_count());
  network.shards().ForEachVertex(graph.vertex_count(), [&](Vertex v) {
    Weight weight_out = graph.offsets[v + 1] - graph.offsets[v];
    if constexpr (!Network<Amount>::kUnit) {
      weight_out = std::reduce(graph.weights.data() + graph.offsets[v],
                               graph.weights.data() + graph.offsets[v + 1]);
    }
    const auto out = static_cast<double>(weight_out);
    const auto in = static_cast<double>(weight_out - network.nodes[v].excess);
    Level level = 0;
    for (const double odds : kOddsOfNextLevel) level += (in > odds * out) - (out > odds * in);
    levels[v] = std::clamp(level, range.bottom, range.top);
  });
  return levels;
}

}  // namespace

template <typename Amount>
std::optional<Guess> GuessLevels(const Subgraph& graph, const Network<Amount>& network,
                                 Tally& tally) {
  const double degree = 1.0 * graph.edge_count() / graph.vertex_count();
  if (graph.edge_count() < kLeastEdgesToGuess * graph.components || degree < kLeastDegreeToOrder) {
    return std::nullopt;
  }
  const LevelRange range = AllowedLevels(graph);
  const auto sweep = [&](absl::Span<const Vertex> order, Direction direction,
                         Array<Level>& levels) {
    Sweep(network, order, direction, range, levels);
    tally.Scanned(2 * graph.size());
  };

  if (std::optional<NearOrder> order = FindNearOrder(graph, tally)) {
    Array<Level>& levels = order->levels;
    FitLevels(range, levels);
    sweep(order->vertices, Direction::kBackward, levels);
    sweep(order->vertices, Direction::kForward, levels);
    MergeLevels(graph, levels);
    tally.Scanned(graph.size());
    FitLevels(range, levels);
    sweep(order->vertices, Direction::kBackward, levels);
    return Guess{std::move(levels), /*is_deep=*/true};
  }

  const Weight total_weight = graph.weighted()
                                  ? std::reduce(graph.weights.begin(), graph.weights.end())
                                  : graph.edge_count();
  const double imbalance =
      static_cast<double>(network.MeasureImbalance().amount) / static_cast<double>(total_weight);
  if (degree < kLeastDegreeToRate || imbalance < kLeastImbalanceToRate) return std::nullopt;
  Array<Level> levels = LogOddsLevels(graph, network);
  if (degree >= kLeastDegreeToSweep && imbalance >= kLeastImbalanceToSweep) {
    sweep({}, Direction::kBackward, levels);
  }
  // A few heavy edges sway the odds, and the rounds that a sweep saves cost more with weights.
  if (graph.weighted()) sweep({}, Direction::kForward, levels);
  return Guess{std::move(levels)};
}

template std::optional<Guess> GuessLevels(const Subgraph&, const Network<Unit>&, Tally&);
template std::optional<Guess> GuessLevels(const Subgraph&, const Network<Weight>&, Tally&);

}  // namespace eulerank::pd_u
