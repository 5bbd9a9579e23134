#include "solve/pd_u/guess.h"

#include <numeric>

#include "solve/pd_u/sweep.h"

namespace eulerank::pd_u {
namespace {

// The rounded logarithm of weight in over weight out, which is how Bradley and Terry's model rates
// a player whose opponents are average.
template <typename Capacity>
Array<Level> LogOddsLevels(const Subgraph& graph, const Network<Capacity>& network) {
  const LevelRange range = AllowedLevels(graph);
  Array<Level> levels(graph.vertex_count());
  network.shards().ForEachVertex(graph.vertex_count(), [&](Vertex v) {
    Weight weight_out = graph.offsets[v + 1] - graph.offsets[v];
    if constexpr (!Network<Capacity>::kUnit) {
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

template <typename Capacity>
Array<Level> GuessDeepLevels(const Subgraph& graph, const Network<Capacity>& network,
                             NearOrder order, Tally& tally) {
  const LevelRange range = AllowedLevels(graph);
  FitLevels(range, order.levels);
  Sweep(network, order.vertices, Direction::kBackward, range, order.levels);
  Sweep(network, order.vertices, Direction::kForward, range, order.levels);
  MergeLevels(graph, order.levels);
  FitLevels(range, order.levels);
  Sweep(network, order.vertices, Direction::kBackward, range, order.levels);
  tally.Scanned(7 * graph.size());
  return std::move(order.levels);
}

template <typename Capacity>
std::optional<Array<Level>> GuessShallowLevels(const Subgraph& graph,
                                               const Network<Capacity>& network, Tally& tally) {
  if (graph.degree() < kLeastDegreeToRate) return std::nullopt;
  const double imbalance = static_cast<double>(network.MeasureImbalance().amount) /
                           static_cast<double>(graph.total_weight());
  if (imbalance < kLeastImbalanceToRate) return std::nullopt;
  Array<Level> levels = LogOddsLevels(graph, network);
  const auto sweep = [&](Direction direction) {
    Sweep(network, {}, direction, AllowedLevels(graph), levels);
    tally.Scanned(2 * graph.size());
  };
  if (!network.switches().shallow_sweep) return levels;
  if (graph.degree() >= kLeastDegreeToSweep && imbalance >= kLeastImbalanceToSweep) {
    sweep(Direction::kBackward);
  }
  // A few heavy edges sway the odds, and the rounds that a sweep saves cost more with weights.
  if (graph.weighted()) sweep(Direction::kForward);
  return levels;
}

template Array<Level> GuessDeepLevels(const Subgraph&, const Network<Unit>&, NearOrder, Tally&);
template Array<Level> GuessDeepLevels(const Subgraph&, const Network<NarrowWeight>&, NearOrder,
                                      Tally&);
template Array<Level> GuessDeepLevels(const Subgraph&, const Network<Weight>&, NearOrder, Tally&);
template std::optional<Array<Level>> GuessShallowLevels(const Subgraph&, const Network<Unit>&,
                                                        Tally&);
template std::optional<Array<Level>> GuessShallowLevels(const Subgraph&,
                                                        const Network<NarrowWeight>&, Tally&);
template std::optional<Array<Level>> GuessShallowLevels(const Subgraph&, const Network<Weight>&,
                                                        Tally&);

}  // namespace eulerank::pd_u
