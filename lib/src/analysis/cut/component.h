// A strong component as the search for a cut sees it, and an order of its vertices.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/random.h"
#include "eulerank/hierarchy.h"

namespace eulerank::cut {

// The cost of an edge that may not be cut.
inline constexpr Weight kUncuttable = kMaxTotalWeight + 1;

enum Side { kOut, kIn };

struct Link {
  Vertex neighbour;
  EdgeId edge;
};

// Vertices and edges have numbers of their own here, and parallel edges are one.
struct Component {
  std::vector<Vertex> members;  // the graph's numbers
  Ranking levels;               // the graph's agony_rank
  std::vector<Edge> edges;      // sorted
  std::vector<Weight> costs;
};

class Links {
 public:
  explicit Links(const Component& component);

  // In the order of their neighbours.
  absl::Span<const Link> Of(Vertex v, Side side) const {
    return {links_[side].data() + first_[side][v], first_[side][v + 1] - first_[side][v]};
  }

 private:
  std::array<std::vector<EdgeId>, 2> first_;
  std::array<std::vector<Link>, 2> links_;
};

// For each vertex, a point on a line. There is room between them, so that one vertex can move
// without the others. The edges that point back along the line are a cut.
using Positions = std::vector<std::int64_t>;

inline constexpr std::int64_t kSpacing = std::int64_t{1} << 30;
static_assert(kSpacing > kMaxVertices, "all vertices must fit into one space");

// The same order, with kSpacing between neighbours. Ties go by number.
void Respace(Positions& positions);

// Of the edges that point back.
Weight CostOf(const Component& component, const Positions& positions);

// How to choose among places of equal cost.
enum class Ties {
  kAtRandom,  // which lets later sweeps find further gains
  kByLevels,  // cut the edges that fall furthest, which are the likeliest to be errors
};

// Moves each vertex to a place where the least cost of its edges points back.
void Sweep(const Component& component, const Links& links, Ties ties, Random& random,
           Positions& positions);

}  // namespace eulerank::cut
