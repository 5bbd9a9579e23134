// Some of a component's edges, with an order in which they all point forward. A path stays between
// the positions of its ends, which keeps the searches for one short.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "analysis/cut/component.h"

namespace eulerank::cut {

class OrderedDag {
 public:
  // With the edges that point forward and cost at least that much. No two positions may be equal.
  OrderedDag(const Component& component, const Links& links, Positions positions,
             Weight least_cost = 1);

  bool Has(EdgeId e) const { return has_[e] != 0; }

  // Adds the edge, and moves the vertices that it needs to. If it would close a cycle, it is left
  // out and that is returned.
  Cycle Add(EdgeId e);

  // The commonest cycle, an edge and its reverse, which needs no search; or else nothing.
  Cycle PairClosedBy(EdgeId e) const;

  const Positions& positions() const { return positions_; }

 private:
  struct Waiting {
    std::int64_t height;
    Vertex vertex;

    bool operator<(const Waiting& other) const { return height > other.height; }
  };

  // From the edge's target along edges out, or from its source along edges in. Each scans its
  // lowest vertex next, so there is no path once the two have passed each other.
  struct Search {
    std::vector<Waiting> waiting;  // a heap
    std::vector<Vertex> scanned;
    std::uint64_t links_scanned = 0;
  };

  struct Visit {
    bool reached : 1;
    bool scanned : 1;
    Side side : 1;
  };

  // Grows along the search of that side.
  std::int64_t Height(Vertex v, Side side) const {
    return side == kOut ? positions_[v] : -positions_[v];
  }

  Cycle ClosedBy(EdgeId e);
  void Reach(Vertex v, Side side, EdgeId by);
  Cycle Advance(Side side, EdgeId closing);
  Cycle Trace(EdgeId meeting, EdgeId closing) const;
  std::int64_t Ceiling(Side side) const;
  bool SwapScanned();

  const Component& component_;
  const Links& links_;
  Positions positions_;
  ScratchVector<std::uint8_t> has_;
  ScratchVector<Visit> visits_;
  ScratchVector<EdgeId> reached_by_;
  std::array<Search, 2> searches_;
  std::vector<Link> steps_;  // kept for its memory
};

}  // namespace eulerank::cut
