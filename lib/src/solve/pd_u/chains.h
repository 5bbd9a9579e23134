// A path whose inner vertices each have one edge in and one out keeps the same amount on all of its
// edges. So it can stand as a single edge, as heavy as its lightest, at the cost of them all.
#pragma once

#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

struct Chain {
  Vertex tail;  // both counted among the junctions
  Vertex head;
  std::int32_t edge_count;
  Weight weight;
};

// What a chain keeps, and the level of a junction.
struct ChainSolution {
  Array<Weight> kept;
  Array<std::int32_t> levels;
};

class Chains {
 public:
  // Of a weighted graph. Without `join`, each edge is a chain.
  Chains(const Subgraph& graph, bool join, Tally& tally);

  // The vertices at which chains end.
  Vertex junction_count() const { return static_cast<Vertex>(junctions_.size()); }
  absl::Span<const Chain> chains() const { return chains_; }

  SubgraphSolution Expand(const ChainSolution& found) const;

 private:
  void AddChainsFrom(Vertex junction);

  // Calls visit(edge) along the chain that starts with this edge. Returns the vertex at its end.
  template <typename Visit>
  Vertex Follow(EdgeId edge, const Visit& visit) const;

  const Subgraph& graph_;
  Array<Vertex> number_;  // among the junctions
  ScratchVector<Vertex> junctions_;
  ScratchVector<Chain> chains_;  // in the order of the junctions' edges
};

}  // namespace eulerank::pd_u
