// The flow problem behind pd-u.
//
// A unit of flow on an edge means that the edge is removed, at cost 1. A vertex's excess is its
// out-degree minus its in-degree among the edges kept. Each edge is an arc at both of its ends, and
// exactly one of the two is open: the tail's while the edge is kept (a push removes it, cost +1),
// the head's while it is removed (a push restores it, cost -1).
//
// A label is a potential in its high half and a count of hops in its low half. The invariant is
//     label[u] <= label[v] + length(arc)     for every open arc from u to v,
// where length = cost * kLevel + 1. It leaves no cycle of negative cost among the open arcs, so
// once no excess is left, the flow is the cheapest and the edges kept are a maximum subgraph.
#pragma once

#include <bit>
#include <cstring>

#include "solve/pd_u/lanes.h"
#include "solve/subgraph.h"

namespace eulerank::pd_u {

using Arc = std::uint32_t;
using Label = std::int64_t;

inline constexpr Label kLevel = Label{1} << 32;
inline constexpr Label kNoLabel = Label{3} << 61;  // above any sum of real labels, with room to add

// Coming to a vertex costs about as much as scanning this many arcs.
inline constexpr std::uint64_t kArcsPerVertex = 16;

struct Node {
  Arc first;  // its edges out, then its edges in
  Arc end;
  Arc current;  // no arc before this one is admissible
  std::int32_t excess;

  std::uint32_t degree() const { return end - first; }
};

// Where an arc leads, and what a push over it costs.
struct Step {
  std::uint32_t code;

  Vertex head() const { return code / 2; }
  int cost() const { return 1 - 2 * static_cast<int>(code % 2); }
  Label length() const { return kLevel + 1 - (Label{code % 2} << 33); }
};

class Network {
 public:
  // All edges kept, all labels 0.
  explicit Network(const Subgraph& graph);

  const Lanes& lanes() const { return lanes_; }
  Vertex vertex_count() const { return static_cast<Vertex>(nodes.size()); }

  // Of one look at every vertex and arc.
  std::uint64_t work() const { return work_; }

  Vertex head(Arc arc) const { return heads_[arc] / 2; }

  // The same edge's arc at its head, counted from that vertex's first.
  std::uint32_t twin_index(Arc arc) const { return twins_[arc]; }

  [[gnu::always_inline]] void PrefetchTwin(Arc arc) const { __builtin_prefetch(&twins_[arc]); }

  void Flip(Arc arc) { open_[arc / 8] ^= 1 << (arc % 8); }

  // Calls visit(step) for the open arcs in [arc, end), until it returns true. Returns
  // the arc at which it did, else `end`.
  template <typename Visit>
  Arc ScanOpen(Arc arc, Arc end, Visit visit) const {
    return Scan(arc, end, mirror_, visit);
  }

  // The same for the closed arcs, with the cost of their twins, which lead here and are open.
  template <typename Visit>
  Arc ScanIncoming(Arc arc, Arc end, Visit visit) const {
    return Scan(arc, end, ~mirror_, visit);
  }

  // Calls visit(v) for each vertex, having asked for its data in good time.
  template <typename Visit>
  void ForEachPrefetched(absl::Span<const Vertex> vertices, Visit visit) const {
    constexpr std::size_t kAhead = 8;
    const std::size_t ahead_end = work_ > kWorkThatFitsInCache ? vertices.size() : 0;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      if (i + 2 * kAhead < ahead_end) __builtin_prefetch(&nodes[vertices[i + 2 * kAhead]]);
      if (i + kAhead < ahead_end) {
        const Node& node = nodes[vertices[i + kAhead]];
        __builtin_prefetch(&open_[node.current / 8]);
        PrefetchHeads(node.current, node.end);
      }
      visit(vertices[i]);
    }
  }

  // Turns every edge round, which is the same problem with the roles of excess and deficit
  // exchanged. It keeps the potentials, negated, but not the hops: a LabelSearch must follow.
  void Mirror();

  Array<std::uint8_t> KeptEdges(const Subgraph& graph) const;

  Array<Node> nodes;
  Array<Label> labels;

 private:
  friend class NetworkBuilder;

  static constexpr std::uint64_t kWorkThatFitsInCache = 400000;

  // An unaligned 64-bit load holds at least this many bits from any arc on.
  static constexpr Arc kWindow = 56;

  // A window's worth. GCC drops a call that only prefetches, unless it is inlined first.
  [[gnu::always_inline]] void PrefetchHeads(Arc arc, Arc end) const {
    for (Arc line = 0; line < 4; ++line)
      __builtin_prefetch(&heads_[std::min(arc + 16 * line, end)]);
  }

  std::uint64_t OpenBitsFrom(Arc arc) const {
    static_assert(std::endian::native == std::endian::little);
    std::uint64_t bits = 0;
    std::memcpy(&bits, &open_[arc / 8], sizeof bits);
    return bits >> (arc % 8);
  }

  template <typename Visit>
  Arc Scan(Arc begin, Arc end, std::uint64_t invert, Visit& visit) const {
    const std::uint32_t inverted = invert & 1;
    for (; begin < end; begin += kWindow) {
      const std::uint32_t* heads = &heads_[begin];
      if (end - begin > kWindow) PrefetchHeads(begin + 2 * kWindow, end);
      const std::uint64_t mask = (std::uint64_t{1} << std::min(end - begin, kWindow)) - 1;
      for (auto bits = (OpenBitsFrom(begin) ^ invert) & mask; bits != 0; bits &= bits - 1) {
        const unsigned i = std::countr_zero(bits);
        if (visit(Step{heads[i] ^ inverted})) return begin + i;
      }
    }
    return end;
  }

  std::uint64_t work_;
  Lanes lanes_;
  Array<std::uint32_t> heads_;  // the other end * 2, + 1 at an edge's head
  Array<std::uint32_t> twins_;
  Array<std::uint8_t> open_;  // a bit for each arc
  std::uint64_t mirror_ = 0;  // all ones while mirrored
};

}  // namespace eulerank::pd_u
