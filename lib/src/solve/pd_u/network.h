// The flow problem behind pd-u, and its words.
//
//   flow       the part of an edge's weight that is removed, at cost 1 a unit
//   excess     the weight kept on a vertex's edges out, less that kept on its edges in
//   arc        an edge, seen from one of its ends. A push over the tail's arc removes weight, at
//              cost +1, and one over the head's restores it, at cost -1
//   open arc   one with residual capacity, that is with weight to remove or to restore
//   level      a rank of the hierarchy, counted from any base
//   potential  a vertex's dual variable: minus its level, or plus while the network is mirrored
//   slack      the reduced cost of an arc from u to v: its cost + potential[v] - potential[u]
//   length     of an arc or a path: cost * kScale + hops, so that hops only break ties
//   label      a vertex's distance label, as in push-relabel: potential * kScale + hops
//
// The invariant is
//     label[u] <= label[v] + length(arc)     for every open arc from u to v.
// It leaves no cycle of negative cost among the open arcs, so once no excess is left, the flow is
// the cheapest, what is kept is a maximum subgraph, and the levels have the least agony.
//
// Potentials stay in a range of max_levels values. An excess at the top of the range may stay
// there, and so may a deficit at the bottom: they are the ends of paths. Without a cap the range
// has 2^30 values, more than there are vertices, so no path spans it. Either way, potentials and
// their differences fit in 32 bits. No excess is above the graph's total weight.
#pragma once

#include <array>
#include <bit>
#include <cstring>

#include "solve/pd_u/shards.h"
#include "solve/pd_u/switches.h"
#include "solve/pd_u/tuning.h"
#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

using Arc = std::uint32_t;
using Level = std::int32_t;
using Potential = std::int32_t;
using Cost = std::int32_t;
using Length = std::int64_t;
using Label = std::int64_t;

// The solver is a template on `Capacity`: Weight; NarrowWeight where the total weight fits in that;
// or Unit where every edge has weight 1.
using NarrowWeight = std::int32_t;
struct Unit {};

template <typename Capacity>
using AmountOf = std::conditional_t<std::is_same_v<Capacity, Unit>, std::int32_t, Capacity>;

inline constexpr Arc kHeadsPerLine = 64 / sizeof(std::uint32_t);  // of the cache

inline constexpr Length kScale = Length{1} << 32;
inline constexpr Label kNoLabel = Label{3} << 61;  // above any sum of real labels, with room to add

inline Potential PotentialOf(Label label) { return static_cast<Potential>(label >> 32); }
inline Cost CostOf(Length length) { return static_cast<Cost>(length >> 32); }

// Both ends included.
struct LevelRange {
  Level bottom;
  Level top;
};
struct PotentialRange {
  Potential bottom;
  Potential top;
};

inline LevelRange AllowedLevels(const Subgraph& graph) {
  const Level count = graph.max_levels != 0 ? static_cast<Level>(graph.max_levels) : 1 << 30;
  return {-(count / 2), count - 1 - count / 2};
}

// At an edge's tail and at its head; from the second on, the same for their twins. A look here
// takes fewer instructions than working it out.
inline constexpr auto kLengths = std::to_array<Length>({1 + kScale, 1 - kScale, 1 + kScale});

// Where an arc leads, and what a push over it costs.
struct Step {
  std::uint64_t code;
  const Length* lengths = kLengths.data();

  std::size_t head() const { return code / 2; }
  Length length() const { return lengths[code % 2]; }
  Cost cost() const { return CostOf(length()); }
};

// What is still to be moved. A source is a vertex with an excess that may not stay, and a sink one
// with such a deficit.
struct Imbalance {
  std::uint64_t sources = 0;
  std::uint64_t sinks = 0;
  std::uint64_t amount = 0;  // their excesses and deficits together
};

template <typename Capacity>
class NetworkBuilder;

template <typename Capacity>
class Network {
 public:
  static constexpr bool kUnit = std::is_same_v<Capacity, Unit>;
  using Amount = AmountOf<Capacity>;

  struct Node {
    Arc first;  // its edges out, then its edges in
    Arc end;
    Arc current;  // no arc before this one is admissible
    Amount excess;

    std::uint32_t degree() const { return end - first; }
  };

  // All edges kept, all vertices on level 0.
  explicit Network(const Subgraph& graph, const Switches& switches = {});

  // Before any round: moves the vertices to these levels, and keeps just the edges that rise by 1
  // at most.
  void StartFrom(absl::Span<const Level> levels, Tally& tally);

  // Before any push: removes every edge, which leaves no excess.
  void RemoveAll();

  const Switches& switches() const { return switches_; }
  const Shards& shards() const { return shards_; }
  Vertex vertex_count() const { return static_cast<Vertex>(nodes.size()); }
  PotentialRange potential_range() const { return potential_range_; }

  std::uint64_t work() const { return work_; }  // of a pass

  // Beyond the cache, so that a look at one is worth sparing or announcing.
  bool labels_are_far() const {
    return switches_.far_labels && nodes.size() > kLabelsThatFitInCache;
  }

  // Before a step reads at random the labels that other shards have written. Fetching them in
  // sequence is several times faster, if they fit in the cache and the step is long enough.
  void PreloadLabels(std::uint64_t step_work) const {
    if (shards_.count() == 1 || !switches_.preload) return;
    if (labels.size() > std::min(kWorkThatFitsInCache, 2 * step_work)) return;
    const volatile Label* items = labels.data();
    for (std::size_t i = 0; i < labels.size(); i += 64 / sizeof(Label))
      static_cast<void>(+items[i]);
  }

  Vertex head(Arc arc) const { return heads_[arc] / 2; }

  // The same edge's arc at its head.
  Arc twin(Arc arc) const { return nodes[head(arc)].first + twins_[arc]; }

  bool IsOpen(Arc arc) const { return OpenBitsFrom(arc, mirrored_) & 1; }

  // Of an open arc.
  Amount residual(Arc arc) const {
    if constexpr (kUnit) {
      return 1;
    } else {
      return residuals_[arc][mirrored_];
    }
  }

  // The two halves of a push, each for the shard of one end. They leave the excesses alone.
  void Send(Arc arc, Amount amount) { Shift(arc, amount, mirrored_); }
  void Receive(const Node& at, Arc sent_over, Amount amount) {
    Shift(at.first + twins_[sent_over], amount, !mirrored_);
  }
  [[gnu::always_inline]] void PrefetchTwin(Arc arc) const { __builtin_prefetch(&twins_[arc]); }

  [[gnu::always_inline]] void PrefetchResidual(Vertex at, Arc sent_over) const {
    if constexpr (!kUnit) __builtin_prefetch(&residuals_[nodes[at].first + twins_[sent_over]]);
  }

  // A whole push, for one thread alone.
  void Push(Vertex from, Arc arc, Amount amount) {
    Send(arc, amount);
    Receive(nodes[head(arc)], arc, amount);
    nodes[from].excess -= amount;
    nodes[head(arc)].excess += amount;
  }

  // Calls visit(step, arc) for the open arcs in [arc, end), until it returns true. Returns the arc
  // at which it did, else `end`.
  template <typename Visit>
  Arc ScanOpen(Arc arc, Arc end, Visit visit) const {
    return Scan(arc, end, mirrored_, visit);
  }

  // The same for the arcs whose twins are open, with the cost of those twins, which lead here.
  template <typename Visit>
  Arc ScanIncoming(Arc arc, Arc end, Visit visit) const {
    return Scan(arc, end, !mirrored_, visit);
  }

  // Calls visit(v) for each vertex, having asked in good time for its arcs and its entry in `data`,
  // and with `kToPush` for its residuals and the entries that its open arcs lead to.
  template <bool kToPush, typename T, typename Visit>
  void ForEachWithArcs(absl::Span<const Vertex> vertices, const T* data, Visit visit) const {
    constexpr Arc kResidualsPerLine = kCacheLine / (2 * sizeof(Amount));
    const std::size_t ahead_end = work_ > kWorkThatFitsInCache ? vertices.size() : 0;
    const std::size_t heads_end = kToPush && labels_are_far() ? ahead_end : 0;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      if (i + 2 * kFetchAhead < ahead_end) {
        __builtin_prefetch(&nodes[vertices[i + 2 * kFetchAhead]]);
        __builtin_prefetch(&data[vertices[i + 2 * kFetchAhead]]);
      }
      if (i + kFetchAhead < ahead_end) {
        const Node& node = nodes[vertices[i + kFetchAhead]];
        for (const auto& bits : open_) __builtin_prefetch(&bits[node.current / 8]);
        PrefetchHeads(node.current, node.end);
        if constexpr (!kUnit && kToPush) {
          __builtin_prefetch(&residuals_[node.current]);
          __builtin_prefetch(&residuals_[std::min(node.current + kResidualsPerLine, node.end)]);
        }
      }
      if (i + kFetchAhead / 2 < heads_end)
        PrefetchAtHeads(nodes[vertices[i + kFetchAhead / 2]], data);
      visit(vertices[i]);
    }
  }

  // An edge at a vertex, as the graph has it: its other end, and cost() +1 if it leads out.
  Step edge(Arc arc) const { return {heads_[arc]}; }
  Amount weight(Arc arc) const {
    if constexpr (kUnit) {
      return 1;
    } else {
      return residuals_[arc][0] + residuals_[arc][1];
    }
  }

  Imbalance MeasureImbalance() const;

  // Turns every edge round, which is the same problem with the roles of excess and deficit
  // exchanged. It keeps the potentials, negated, but not the hops: a LabelSearch must follow.
  void Mirror();

  // Whether the invariant holds: of the potentials, or of whole labels.
  bool IsFeasible(bool with_hops) const;

  // Gives back the targets and weights that the graph had.
  void RestoreEdges(Subgraph& graph) const;

  SubgraphSolution Result(const Subgraph& graph) const;

  Array<Node> nodes;
  Array<Label> labels;

 private:
  friend class NetworkBuilder<Capacity>;

  // An unaligned 64-bit load holds at least this many bits from any arc on.
  static constexpr Arc kWindow = 56;

  static std::uint64_t LowBits(Arc count) { return (std::uint64_t{1} << count) - 1; }

  // A window's worth. GCC drops a call that only prefetches, unless it is inlined first.
  [[gnu::always_inline]] void PrefetchHeads(Arc arc, Arc end) const {
    for (Arc offset = 0; offset < kWindow; offset += kHeadsPerLine) {
      __builtin_prefetch(&heads_[std::min(arc + offset, end)]);
    }
  }

  template <typename T>
  [[gnu::always_inline]] void PrefetchAtHeads(const Node& node, const T* data) const {
    std::uint64_t bits =
        OpenBitsFrom(node.current, mirrored_) & LowBits(std::min(node.end - node.current, kWindow));
    for (; bits != 0; bits &= bits - 1) {
      __builtin_prefetch(&data[head(node.current + std::countr_zero(bits))]);
    }
  }

  // Moves residual capacity from one side of the arc to the other.
  void Shift(Arc arc, [[maybe_unused]] Amount amount, [[maybe_unused]] bool from) {
    const std::uint8_t bit = 1 << (arc % 8);
    if constexpr (kUnit) {
      open_[0][arc / 8] ^= bit;
    } else {
      residuals_[arc][!from] += amount;
      open_[!from][arc / 8] |= bit;
      open_[from][arc / 8] ^= (residuals_[arc][from] -= amount) == 0 ? bit : 0;
    }
  }

  std::uint64_t OpenBitsFrom(Arc arc, bool side) const {
    static_assert(std::endian::native == std::endian::little);
    std::uint64_t bits = 0;
    std::memcpy(&bits, &open_[kUnit ? 0 : side][arc / 8], sizeof bits);
    return (kUnit ? bits ^ -std::uint64_t{side} : bits) >> (arc % 8);
  }

  // For `count` arcs, a window at most, of which each is open at one end only.
  void SetOpenBits(Arc arc, Arc count, std::uint64_t open);

  template <typename Visit>
  Arc Scan(Arc begin, Arc end, bool side, Visit& visit) const {
    const Length* lengths = &kLengths[side];
    for (; begin < end; begin += kWindow) {
      const std::uint32_t* heads = &heads_[begin];
      if (end - begin > kWindow) PrefetchHeads(begin + 2 * kWindow, end);
      std::uint64_t bits = OpenBitsFrom(begin, side) & LowBits(std::min(end - begin, kWindow));
      for (; bits != 0; bits &= bits - 1) {
        const Arc i = std::countr_zero(bits);
        if (visit(Step{heads[i], lengths}, begin + i)) return begin + i;
      }
    }
    return end;
  }

  Switches switches_;
  std::uint64_t work_;
  Shards shards_;
  PotentialRange potential_range_;
  bool mirrored_ = false;
  Array<std::uint32_t> heads_;  // the other end * 2, + 1 at an edge's head
  Array<std::uint32_t> twins_;  // counted from the other end's first arc

  // Side 0 is the arc itself and side 1 its twin; while mirrored, the other way round. With weights
  // of 1, just one of the two is open, and a single bit says all.
  std::array<Array<std::uint8_t>, kUnit ? 1 : 2> open_;
  Array<std::array<Amount, 2>> residuals_;
};

}  // namespace eulerank::pd_u
