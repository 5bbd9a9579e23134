#include "solve/pd_u/near_order.h"

#include <algorithm>
#include <array>
#include <limits>

namespace eulerank::pd_u {
namespace {

// Of two mutual edges one leads back, so a sample of the edges tells most shallow graphs.
bool HasManyMutualEdges(const Subgraph& graph) {
  double mutual_edges = 0;
  for (std::uint64_t i = 0; i < kSamples; ++i) {
    const EdgeId e = graph.edge_count() * i / kSamples;
    const Vertex u = std::ranges::upper_bound(graph.offsets, e) - graph.offsets.begin() - 1;
    const absl::Span<const Vertex> back = graph.successors(graph.targets[e]);
    const Vertex* found = std::ranges::lower_bound(back, u);
    if (found == back.end() || *found != u) continue;
    const auto [light, heavy] =
        std::minmax({graph.weight(e), graph.weight(found - graph.targets.data())});
    mutual_edges += static_cast<double>(light) / static_cast<double>(heavy);
  }
  return mutual_edges > kMostWeightBack * kSamples;
}

// Kahn's topological sort. When every vertex waits for an edge, it takes the one whose waiting
// edges are the least part of those and its edges out, after Eades, Lin and Smyth, "A fast and
// effective heuristic for the feedback arc set problem" (1993).
class GreedySort {
 public:
  explicit GreedySort(const Subgraph& graph)
      : graph_(graph), states_(FilledArray(graph.vertex_count(), State{})) {
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      for (EdgeId e = graph.offsets[u]; e < graph.offsets[u + 1]; ++e) {
        states_[u].out += static_cast<float>(graph.weight(e));
        states_[graph.targets[e]].waiting += graph.weight(e);
      }
      total_weight_ += states_[u].out;
    }
    for (Vertex v = 0; v < graph.vertex_count(); ++v) Requeue(v);
  }

  std::optional<NearOrder> Run(double most_weight_back) {
    NearOrder order{Array<Vertex>(graph_.vertex_count()),
                    FilledArray<Level>(graph_.vertex_count(), 0)};
    double weight_back = 0;
    for (Vertex& u : order.vertices) {
      u = TakeNext();
      weight_back += static_cast<double>(states_[u].waiting);
      if (weight_back > most_weight_back * total_weight_) return std::nullopt;
      for (EdgeId e = graph_.offsets[u]; e < graph_.offsets[u + 1]; ++e) {
        const Vertex v = graph_.targets[e];
        if (states_[v].queue == kTaken) {
          ++order.edges_back;
          continue;
        }
        order.levels[v] = std::max(order.levels[v], order.levels[u] + 1);
        states_[v].waiting -= graph_.weight(e);
        Requeue(v);
      }
    }
    return order;
  }

 private:
  static constexpr std::uint32_t kTaken = kQueues + 1;

  struct State {
    Weight waiting = 0;
    float out = 0;
    std::uint32_t queue = kQueues;
  };

  struct Queue {
    ScratchVector<Vertex> vertices;
    std::size_t next = 0;
  };

  void Requeue(Vertex v) {
    State& state = states_[v];
    const auto waiting = static_cast<float>(state.waiting);
    const std::uint32_t queue =
        waiting == 0 ? 0 : 1 + static_cast<int>(waiting / (waiting + state.out) * (kQueues - 2));
    if (queue >= state.queue) return;
    state.queue = queue;
    queues_[queue].vertices.push_back(v);
    lowest_ = std::min(lowest_, queue);
  }

  Vertex TakeNext() {
    for (;;) {
      while (queues_[lowest_].next == queues_[lowest_].vertices.size()) ++lowest_;
      const Vertex v = queues_[lowest_].vertices[queues_[lowest_].next++];
      if (std::exchange(states_[v].queue, kTaken) != kTaken) return v;
    }
  }

  const Subgraph& graph_;
  Array<State> states_;
  std::array<Queue, kQueues> queues_;  // the first has the vertices that wait for nothing
  std::uint32_t lowest_ = 0;           // the queues below are empty
  double total_weight_ = 0;
};

using WeightByRise = std::array<Weight, kRises.size()>;

constexpr auto kClassOfRise = [] {
  std::array<std::uint8_t, kRises.back() + 1> classes{};
  for (std::size_t rise = 0; rise < classes.size(); ++rise) {
    classes[rise] = std::ranges::lower_bound(kRises, rise) - kRises.begin();
  }
  return classes;
}();

// The rise up to which the edges that cross a gap upwards outweigh those that cross it downwards.
double BalancingRise(const WeightByRise& crossing) {
  Weight falling = crossing[0];
  for (std::size_t c = 1; c < kRises.size(); falling -= crossing[c++]) {
    if (falling > crossing[c]) continue;
    if (c == 1) return 1;
    return kRises[c - 1] + static_cast<double>(falling) * (kRises[c] - kRises[c - 1]) /
                               static_cast<double>(crossing[c]);
  }
  return kRises.back();
}

}  // namespace

std::optional<NearOrder> FindNearOrder(const Subgraph& graph, Tally& tally) {
  if (HasManyMutualEdges(graph)) return std::nullopt;
  tally.Scanned(2 * graph.size());
  return GreedySort(graph).Run(kMostWeightBack);
}

NearOrder GreedyOrder(const Subgraph& graph, Tally& tally) {
  tally.Scanned(2 * graph.size());
  return GreedySort(graph).Run(std::numeric_limits<double>::infinity()).value();
}

void MergeLevels(const Subgraph& graph, Array<Level>& levels) {
  const auto [lowest, highest] = std::ranges::minmax(levels);
  for (Level& level : levels) level -= lowest;
  const Level gaps = highest - lowest;

  // What starts and stops crossing at each level.
  Array<WeightByRise> change = FilledArray(gaps + 1, WeightByRise{});
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (EdgeId e = graph.offsets[u]; e < graph.offsets[u + 1]; ++e) {
      const Level from = levels[u];
      const Level to = levels[graph.targets[e]];
      if (to - from > kRises.back()) continue;
      const std::size_t c = kClassOfRise[std::max(to - from, 0)];
      change[std::min(from, to)][c] += graph.weight(e);
      change[std::max(from, to)][c] -= graph.weight(e);
    }
  }
  Array<Level> merged(gaps + 1);
  WeightByRise crossing{};
  double height = 0;
  for (Level level = 0; level <= gaps; ++level) {
    merged[level] = static_cast<Level>(height);
    std::ranges::transform(crossing, change[level], crossing.begin(), std::plus());
    height += 1 / BalancingRise(crossing);
  }
  for (Level& level : levels) level = merged[level];
}

void FitLevels(LevelRange range, Array<Level>& levels) {
  const auto [lowest, highest] = std::ranges::minmax(levels);
  const std::int64_t count = highest - lowest + 1;
  const std::int64_t allowed = range.top - range.bottom + 1;
  for (Level& level : levels) {
    const std::int64_t own = level - lowest;
    level = static_cast<Level>(
        range.bottom + (count <= allowed ? own + (allowed - count) / 2 : own * allowed / count));
  }
}

}  // namespace eulerank::pd_u
