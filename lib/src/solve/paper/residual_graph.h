// The graph that the paper's algorithms work on, whose edges can be reversed.
//
// An edge (u,v) has weight -1 as given, and +1 once reversed to (v,u). It owns a fixed slot at both
// ends, of which the one at its present tail is open. Reversing it flips two bits and moves
// nothing, so a position in a vertex's slots stays valid. Slots are in ascending neighbour order.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank {

using Slot = std::uint32_t;

class ResidualGraph {
 public:
  ResidualGraph(const Subgraph& graph, Tally& tally);

  Vertex vertex_count() const { return static_cast<Vertex>(first_.size() - 1); }
  std::uint64_t slot_count() const { return entry_.size(); }
  Slot first_slot(Vertex v) const { return first_[v]; }
  Slot end_slot(Vertex v) const { return first_[v + 1]; }

  Vertex neighbour(Slot s) const { return entry_[s] >> 1; }
  Vertex owner(Slot s) const { return neighbour(twin_[s]); }

  // Of the edge when it leaves through this slot.
  int weight(Slot s) const { return static_cast<int>(entry_[s] & 1) * 2 - 1; }

  bool is_open(Slot s) const { return open_[s / 64] >> (s % 64) & 1; }

  // The first open slot in [from, end) that `accept` takes, else `end`.
  template <typename Accept>
  Slot FindOpen(Slot from, Slot end, Accept accept) const {
    std::uint64_t bits = open_[from / 64] & (~std::uint64_t{0} << (from % 64));
    for (Slot base = from / 64 * 64;; bits = open_[base / 64]) {
      for (; bits != 0; bits &= bits - 1) {
        const Slot s = base + std::countr_zero(bits);
        if (s >= end) return end;
        if (accept(s)) return s;
      }
      base += 64;
      if (base >= end) return end;
    }
  }

  // What FindOpen() costs between two slots, apart from its calls: it passes closed ones 64 at
  // once.
  static std::uint64_t StepsToPass(Slot from, Slot to) { return 1 + (to - from) / 64; }

  // Calls visit(slot) for the edges that now leave `u`.
  template <typename Visit>
  void ForEachOpen(Vertex u, Visit visit) const {
    FindOpen(first_slot(u), end_slot(u), [&](Slot s) {
      visit(s);
      return false;
    });
  }

  void Reverse(Slot s) {
    for (const Slot end : {s, twin_[s]}) open_[end / 64] ^= std::uint64_t{1} << (end % 64);
  }

  void ReverseAll();

  // For each edge of the Subgraph, whether it now has weight +1.
  Array<std::uint8_t> ReversedEdges() const;

 private:
  std::vector<Slot> first_;
  std::vector<std::uint32_t> entry_;  // neighbour * 2, + 1 at the edge's original head
  std::vector<Slot> twin_;
  std::vector<std::uint64_t> open_;
};

}  // namespace eulerank
