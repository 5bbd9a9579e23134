// The agony rank is a longest path: a DAG edge (u,v) asks for r(v) >= r(u) + 1, and an Eulerian one
// for r(u) >= r(v) - 1. This is Bellman-Ford with Tarjan's subtree disassembly. When a vertex
// rises, those that owe their rank to it are set aside until the rise reaches them, which saves
// most repeated work; and if it owes the rise to one of them, the subgraph is not maximum.
#include <algorithm>
#include <deque>
#include <utility>

#include "base/array.h"
#include "hierarchy/ranks.h"

namespace eulerank {
namespace {

// For each vertex, those whose rank it bounds: its DAG successors, then its Eulerian predecessors.
// By balance they are as many as its edges out, so the graph's own offsets serve.
struct RankBounds {
  Array<Vertex> bounded;
  Array<EdgeId> first_eulerian;
};

RankBounds ListRankBounds(const Graph& graph, const EdgeSet& eulerian) {
  RankBounds bounds{Array<Vertex>(graph.edge_count()), Array<EdgeId>(graph.vertex_count())};
  for (Vertex v = 0; v < graph.vertex_count(); ++v) bounds.first_eulerian[v] = graph.end_edge(v);
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    EdgeId next = graph.first_edge(u);
    for (EdgeId e = next; e < graph.end_edge(u); ++e) {
      const Vertex v = graph.target(e);
      if (eulerian[e] != 0) {
        bounds.bounded[--bounds.first_eulerian[v]] = u;
      } else {
        bounds.bounded[next++] = v;
      }
    }
  }
  return bounds;
}

class LongestPaths {
 public:
  LongestPaths(const Graph& graph, const EdgeSet& eulerian)
      : graph_(graph),
        bounds_(ListRankBounds(graph, eulerian)),
        rank_(ZeroedVector<std::uint32_t>(graph.vertex_count())),
        tree_(graph.vertex_count() + 1) {}

  absl::StatusOr<Ranking> Run() && {
    const Vertex root = graph_.vertex_count();
    tree_[root] = {.previous = root, .next = root, .depth = 0};
    for (Vertex v = 0; v < root; ++v) {
      tree_[v] = {.depth = 0, .queued = false};
      if (BoundsOthers(v)) Attach(v, root);
    }
    for (; !queue_.empty(); queue_.pop_front()) {
      const Vertex u = queue_.front();
      tree_[u].queued = false;
      if (tree_[u].depth == 0) continue;
      const EdgeId split = bounds_.first_eulerian[u];
      if (!Raise(u, graph_.first_edge(u), split, rank_[u] + 1) ||
          (rank_[u] > 1 && !Raise(u, split, graph_.end_edge(u), rank_[u] - 1))) {
        return absl::FailedPreconditionError("the Eulerian subgraph is not maximum");
      }
    }
    return std::move(rank_);
  }

 private:
  // The tree of who raised whom, as a list in preorder.
  struct TreeEntry {
    Vertex previous;
    Vertex next;
    std::uint32_t depth;  // 0: not in the tree
    bool queued;
  };

  bool BoundsOthers(Vertex v) const { return !graph_.successors(v).empty(); }

  // False if one of the vertices is an ancestor of `parent`.
  bool Raise(Vertex parent, EdgeId begin, EdgeId end, std::uint32_t least) {
    for (EdgeId e = begin; e < end; ++e) {
      const Vertex v = bounds_.bounded[e];
      if (rank_[v] >= least) continue;
      rank_[v] = least;
      if (!BoundsOthers(v)) continue;
      Detach(v);
      if (tree_[parent].depth == 0) return false;
      Attach(v, parent);
    }
    return true;
  }

  void Attach(Vertex v, Vertex parent) {
    const Vertex next = std::exchange(tree_[parent].next, v);
    tree_[next].previous = v;
    if (!tree_[v].queued) queue_.push_back(v);
    tree_[v] = {parent, next, tree_[parent].depth + 1, true};
  }

  // With all its descendants.
  void Detach(Vertex v) {
    const std::uint32_t depth = std::exchange(tree_[v].depth, 0);
    if (depth == 0) return;
    Vertex after = tree_[v].next;
    for (; tree_[after].depth > depth; after = tree_[after].next) tree_[after].depth = 0;
    tree_[tree_[v].previous].next = after;
    tree_[after].previous = tree_[v].previous;
  }

  const Graph& graph_;
  RankBounds bounds_;
  Ranking rank_;
  Array<TreeEntry> tree_;
  std::deque<Vertex> queue_;
};

}  // namespace

absl::StatusOr<Ranking> AgonyRank(const Graph& graph, const EdgeSet& eulerian) {
  return LongestPaths(graph, eulerian).Run();
}

}  // namespace eulerank
