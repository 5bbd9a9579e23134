// What an agony rank must meet: a DAG edge (u,v) asks for r(v) >= r(u) + 1, and an Eulerian one for
// r(u) >= r(v) - 1.
#pragma once

#include "base/array.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

// For each vertex, those whose rank it bounds: its DAG successors, then its Eulerian predecessors.
// By balance they are as many as its edges out, so the graph's own offsets serve.
class RankBounds {
 public:
  // `eulerian` must be balanced.
  RankBounds(const Graph& graph, const EdgeSet& eulerian);

  const Graph& graph() const { return graph_; }
  bool BoundsOthers(Vertex u) const { return !graph_.successors(u).empty(); }
  bool IsOnCycle(Vertex u) const { return first_eulerian_[u] < graph_.end_edge(u); }

  // Raises the ranks that are too low for u's, and calls raised(v) for each that bounds others.
  template <typename Raised>
  void Enforce(Vertex u, Ranking& ranking, const Raised& raised) const {
    const auto raise = [&, rank = ranking.data()](EdgeId begin, EdgeId end, std::uint32_t least) {
      for (const Vertex v : absl::MakeConstSpan(bounded_.data() + begin, end - begin)) {
        if (rank[v] >= least) continue;
        rank[v] = least;
        if (BoundsOthers(v)) raised(v);
      }
    };
    const std::uint32_t own = ranking[u];
    raise(graph_.first_edge(u), first_eulerian_[u], own + 1);
    if (own > 1) raise(first_eulerian_[u], graph_.end_edge(u), own - 1);
  }

 private:
  const Graph& graph_;
  Array<Vertex> bounded_;
  Array<EdgeId> first_eulerian_;
};

}  // namespace eulerank
