// Finds the shortest cycles that edges would close in a DAG whose vertices do not move. These are
// numbered in order, and have their nearest neighbours first, so no link is read that leads too
// far.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "analysis/cut/component.h"

namespace eulerank::cut {

class ShortCycles {
 public:
  // The DAG has the edges that are present, which must point forward.
  ShortCycles(const Component& component, const Positions& positions,
              absl::Span<const EdgeId> present);

  // A shortest cycle that the edge would close, if it has at most `longest` edges; or else nothing.
  Cycle ClosedBy(EdgeId e, std::size_t longest);

  // An edge of the DAG.
  void Remove(EdgeId e);

  // Read or skipped: a measure of the search so far.
  std::uint64_t links_passed() const { return links_passed_; }

 private:
  struct Visit {
    Vertex vertex;
    std::uint32_t from;  // an earlier visit
    EdgeId by;
  };

  // Breadth first, from the edge's target along edges out or from its source along edges in.
  struct Search {
    std::vector<Visit> visits;
    std::uint32_t done = 0;        // how many of those are scanned
    std::uint64_t links_left = 0;  // of the others
  };

  Edge Ends(EdgeId e) const { return {numbers_[edges_[e].source], numbers_[edges_[e].target]}; }
  absl::Span<Link> LinksOf(Vertex v, Side side) {
    return {links_[side].data() + first_[side][v], first_[side][v + 1] - first_[side][v]};
  }

  bool Advance(Side side);
  void CountLinksLeft(Side side);
  Cycle Trace(Vertex meeting) const;

  const ScratchVector<Edge>& edges_;
  ScratchVector<Vertex> numbers_;
  std::array<ScratchVector<EdgeId>, 2> first_;
  std::array<ScratchVector<Link>, 2> links_;
  ScratchVector<std::uint8_t> reached_by_;  // a side, or neither
  std::array<Search, 2> searches_;
  std::uint64_t links_passed_ = 0;
};

}  // namespace eulerank::cut
