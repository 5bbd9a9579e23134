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
  using Cycle = std::vector<EdgeId>;  // in the order of a walk

  // With the edges that point forward and cost at least that much. No two positions may be equal.
  OrderedDag(const Component& component, const Links& links, Positions positions,
             Weight least_cost = 1);

  bool Has(EdgeId e) const { return has_[e] != 0; }
  void Remove(EdgeId e) { has_[e] = 0; }

  // Adds the edge, and moves the vertices that it needs to. If it would close a cycle, it is left
  // out and that is returned.
  Cycle Add(EdgeId e);

  // A shortest cycle that the edge would close, if it has at most `longest` edges; or else nothing.
  Cycle ClosedBy(EdgeId e, std::size_t longest = kMaxVertices);

  const Positions& positions() const { return positions_; }
  std::uint64_t links_scanned() const { return links_scanned_; }

 private:
  // Breadth first, from the edge's target along edges out or from its source along edges in.
  struct Search {
    std::vector<Vertex> reached;
    std::size_t done = 0;          // how many of those are scanned
    std::uint64_t links_left = 0;  // of the others
    std::int64_t limit = 0;        // the height of the other end
  };

  struct Visit {
    bool reached = false;
    Side side = kOut;
    EdgeId by = 0;
  };

  // Grows along the search of that side.
  std::int64_t Height(Vertex v, Side side) const {
    return side == kOut ? positions_[v] : -positions_[v];
  }

  void Reach(Vertex v, Side side, EdgeId by);
  Cycle Advance(Side side, EdgeId closing);
  Cycle Trace(EdgeId meeting, EdgeId closing) const;
  bool MovePastOtherEnd(Side side);

  const Component& component_;
  const Links& links_;
  Positions positions_;
  std::vector<std::uint8_t> has_;
  std::vector<Visit> visits_;
  std::array<Search, 2> searches_;
  std::uint64_t links_scanned_ = 0;
};

}  // namespace eulerank::cut
