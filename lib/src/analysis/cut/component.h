// A strong component as the search for a cut sees it, and an order of its vertices.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/parallel.h"
#include "eulerank/hierarchy.h"

namespace eulerank::cut {

// The cost of an edge that may not be cut.
inline constexpr Weight kUncuttable = kMaxTotalWeight + 1;

enum Side : std::uint8_t { kOut, kIn };

inline Side Opposite(Side side) { return side == kOut ? kIn : kOut; }

// Calls visit(side) for both, side by side if there are many edges.
template <typename Visit>
void ForBothSides(std::size_t edge_count, const Visit& visit) {
  ParallelFor(2, edge_count > kLightGrain ? 1 : 2,
              [&](std::size_t i) { visit(i == 0 ? kOut : kIn); });
}

struct Link {
  Vertex neighbour;
  EdgeId edge;
};

// Vertices and edges have numbers of their own here, and parallel edges are one.
struct Component {
  std::vector<Vertex> members;  // the graph's numbers
  Ranking levels;               // the graph's agony_rank
  ScratchVector<Edge> edges;    // sorted
  ScratchVector<Weight> costs;
};

using Cycle = std::vector<EdgeId>;  // in the order of a walk

class Links {
 public:
  explicit Links(const Component& component);

  // In the order of their neighbours.
  absl::Span<const Link> Of(Vertex v, Side side) const {
    return {links_[side].data() + first_[side][v], first_[side][v + 1] - first_[side][v]};
  }

 private:
  std::array<ScratchVector<EdgeId>, 2> first_;
  std::array<ScratchVector<Link>, 2> links_;
};

// For each vertex, a point on a line. There is room between them, so that one vertex can move
// without the others. The edges that point back along the line are a cut.
using Positions = ScratchVector<std::int64_t>;

inline constexpr std::int64_t kSpacing = std::int64_t{1} << 30;
static_assert(kSpacing > kMaxVertices, "all vertices must fit into one space");

// The vertices from first to last. Ties go by number.
ScratchVector<Vertex> InOrder(const Positions& positions);

// The same order, with kSpacing between neighbours.
void Respace(Positions& positions);

// By level, and within one as a depth-first search leaves them, last first. The edges of a path
// then point forward, which moves of single vertices take very long to bring about.
Positions PositionsByLevel(const Component& component, const Links& links);

// Of the edges that point back.
Weight CostOf(const Component& component, const Positions& positions);

}  // namespace eulerank::cut
