#include "solve/pd_u/network.h"

#include "solve/pd_u/method.h"
#include "solve/pd_u/network_builder.h"

namespace eulerank::pd_u {

template <typename Capacity>
Network<Capacity>::Network(const Subgraph& graph, const Switches& switches)
    : switches_(switches),
      work_(WorkOfPass(graph)),
      shards_(graph.vertex_count(), work_),
      potential_range_{-AllowedLevels(graph).top, -AllowedLevels(graph).bottom} {
  NetworkBuilder<Capacity>(graph, *this).Build();
  labels = FilledArray<Label>(vertex_count(), 0);  // only now, as building sets the peak of memory
  if constexpr (!kUnit) {                          // the builder only counts edges
    std::ranges::transform(open_[0], open_[1].begin(), std::bit_not<std::uint8_t>());
    shards_.ForEachVertex(work_, [this](Vertex v) {
      Amount excess = 0;
      for (Arc arc = nodes[v].first; arc < nodes[v].end; ++arc) {
        excess += residuals_[arc][0] - residuals_[arc][1];
      }
      nodes[v].excess = excess;
    });
  }
}

template <typename Capacity>
void Network<Capacity>::SetOpenBits(Arc arc, Arc count, std::uint64_t open) {
  for (Array<std::uint8_t>& side : open_) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &side[arc / 8], sizeof bits);
    bits ^= (bits ^ open << (arc % 8)) & LowBits(count) << (arc % 8);
    std::memcpy(&side[arc / 8], &bits, sizeof bits);
    open = ~open;
  }
}

template <typename Capacity>
void Network<Capacity>::StartFrom(absl::Span<const Level> levels, Tally& tally) {
  tally.Scanned(work_ - (kArcsPerVertex - 2) * vertex_count());
  const Vertex prefetch_end = labels_are_far() ? vertex_count() : 0;
  shards_.ForEachVertex(work_, [&](Vertex u) {
    if (u + 1 < prefetch_end) {
      const Node& next = nodes[u + 1];
      for (Arc arc = next.first, end = std::min(next.end, arc + kWindow); arc < end; ++arc) {
        __builtin_prefetch(&levels[head(arc)]);
      }
    }
    Node& node = nodes[u];
    const Level own = levels[u];
    Amount excess = 0;
    for (Arc begin = node.first; begin < node.end; begin += kWindow) {
      const Arc count = std::min(node.end - begin, kWindow);
      std::uint64_t open = 0;
      for (Arc arc = begin + count; arc-- > begin;) {
        const Step step = edge(arc);
        const bool kept = (levels[step.head()] - own) * step.cost() <= 1;
        const bool is_open = kept != step.code % 2;
        const Amount whole = weight(arc);
        open = open * 2 + is_open;
        excess += kept * step.cost() * whole;
        if constexpr (!kUnit) residuals_[arc] = {is_open * whole, !is_open * whole};
      }
      SetOpenBits(begin, count, open);
    }
    node.excess = excess;
    labels[u] = -own * kScale;
  });
}

template <typename Capacity>
void Network<Capacity>::RemoveAll() {
  for (Array<std::uint8_t>& side : open_) {
    for (std::uint8_t& bits : side) bits = ~bits;
  }
  for (Node& node : nodes) {
    node.excess = 0;
    if constexpr (kUnit) continue;
    for (Arc arc = node.first; arc < node.end; ++arc) {
      std::swap(residuals_[arc][0], residuals_[arc][1]);
    }
  }
}

template <typename Capacity>
Imbalance Network<Capacity>::MeasureImbalance() const {
  Imbalance total;
  shards_.Run(vertex_count(), [&](std::size_t shard) {
    Imbalance own;
    shards_.ForEachBlock(shard, [&](Vertex first, Vertex end) {
      for (Vertex v = first; v < end; ++v) {
        const Potential potential = PotentialOf(labels[v]);
        const Amount excess = nodes[v].excess;
        const int is_source = (excess > 0) > (potential == potential_range_.top);  // no branch
        const int is_sink = (excess < 0) > (potential == potential_range_.bottom);
        own.sources += is_source;
        own.sinks += is_sink;
        own.amount += std::abs(excess) * (is_source | is_sink);
      }
    });
    AtomicAdd(total.sources, own.sources);
    AtomicAdd(total.sinks, own.sinks);
    AtomicAdd(total.amount, own.amount);
  });
  return total;
}

template <typename Capacity>
void Network<Capacity>::Mirror() {
  mirrored_ = !mirrored_;
  potential_range_ = {-potential_range_.top, -potential_range_.bottom};
  shards_.ForEachVertex(vertex_count(), [this](Vertex v) {
    labels[v] = -PotentialOf(labels[v]) * kScale;
    nodes[v].excess *= -1;
  });
}

template <typename Capacity>
bool Network<Capacity>::IsFeasible(bool with_hops) const {
  const Label mask = with_hops ? -1 : -kScale;
  for (Vertex u = 0; u < vertex_count(); ++u) {
    const auto too_short = [&](Step step, Arc /*arc*/) {
      return (labels[u] & mask) > (labels[step.head()] & mask) + step.length();
    };
    const Potential potential = PotentialOf(labels[u]);
    if (potential < potential_range_.bottom || potential > potential_range_.top ||
        ScanOpen(nodes[u].first, nodes[u].end, too_short) < nodes[u].end) {
      return false;
    }
  }
  return true;
}

template <typename Capacity>
void Network<Capacity>::RestoreEdges(Subgraph& graph) const {
  graph.targets = Array<Vertex>(graph.edge_count());
  graph.weights = Array<Weight>(kUnit ? 0 : graph.edge_count());
  for (Vertex u = 0; u < vertex_count(); ++u) {
    Arc arc = nodes[u].first;
    for (EdgeId e = graph.offsets[u]; e < graph.offsets[u + 1]; ++e, ++arc) {
      graph.targets[e] = head(arc);
      if constexpr (!kUnit) graph.weights[e] = weight(arc);
    }
  }
}

template <typename Capacity>
SubgraphSolution Network<Capacity>::Result(const Subgraph& graph) const {
  SubgraphSolution result{.kept = Array<std::uint8_t>(kUnit ? graph.edge_count() : 0),
                          .kept_weight = Array<Weight>(kUnit ? 0 : graph.edge_count()),
                          .levels = Array<Level>(vertex_count())};
  shards_.ForEachVertex(work_, [&, kept = result.kept.data(), open = open_[0].data()](Vertex u) {
    result.levels[u] = mirrored_ ? PotentialOf(labels[u]) : -PotentialOf(labels[u]);
    Arc arc = nodes[u].first;
    for (EdgeId e = graph.offsets[u], end = graph.offsets[u + 1]; e < end; ++e, ++arc) {
      if constexpr (kUnit) {
        kept[e] = open[arc / 8] >> (arc % 8) & 1;
      } else {
        result.kept_weight[e] = residuals_[arc][0];
      }
    }
  });
  return result;
}

template class Network<Unit>;
template class Network<NarrowWeight>;
template class Network<Weight>;

}  // namespace eulerank::pd_u
