// The agony rank is the least ranking that meets the RankBounds: a longest path, found by raising
// the DAG rank. Taking the highest vertices first settles a shallow hierarchy in a pass or two, but
// may be quadratic in a deep one, so after a few passes Bellman-Ford takes over.
#include <algorithm>
#include <deque>
#include <utility>

#include "base/array.h"
#include "hierarchy/ranks.h"

namespace eulerank {
namespace {

// `rank` must meet the DAG's bounds. False if it gave up, leaving ranks that are not too high.
bool RaiseHighestFirst(const RankBounds& bounds, Ranking& rank) {
  constexpr std::int64_t kPasses = 6;
  const Graph& graph = bounds.graph();
  std::vector<ScratchVector<Vertex>> waiting;  // by rank
  const auto wait = [&](Vertex v) {
    if (rank[v] >= waiting.size()) waiting.resize(rank[v] + 1);
    waiting[rank[v]].push_back(v);
  };
  for (Vertex v = 0; v < rank.size(); ++v) {
    if (rank[v] > 1 && bounds.IsOnCycle(v)) wait(v);
  }
  std::int64_t budget = kPasses * graph.edge_count();
  while (!waiting.empty() && budget >= 0 && waiting.size() <= rank.size()) {
    const ScratchVector<Vertex> highest = std::move(waiting.back());
    waiting.pop_back();
    const std::size_t level = waiting.size();
    for (const Vertex u : highest) {
      if (rank[u] != level) continue;
      budget -= static_cast<std::int64_t>(graph.successors(u).size());
      bounds.Enforce(u, rank, wait);
    }
  }
  return waiting.empty();
}

// Tarjan's form of Bellman-Ford. When a vertex rises, those that owe their rank to it are set aside
// until the rise reaches them; and if it owes the rise to one of them, the subgraph is not maximum.
class SubtreeDisassembly {
 public:
  explicit SubtreeDisassembly(const RankBounds& bounds)
      : bounds_(bounds), tree_(bounds.graph().vertex_count() + 1) {}

  // False if no ranking meets the bounds.
  bool Raise(Ranking& rank) {
    const Vertex root = rank.size();
    tree_[root] = {.previous = root, .next = root, .depth = 0};
    for (Vertex v = 0; v < root; ++v) {
      tree_[v] = {.depth = 0, .queued = false};
      if (bounds_.BoundsOthers(v)) Attach(v, root);
    }
    for (; !queue_.empty(); queue_.pop_front()) {
      const Vertex u = queue_.front();
      tree_[u].queued = false;
      if (tree_[u].depth == 0) continue;
      bounds_.Enforce(u, rank, [&](Vertex v) {
        Detach(v);
        if (tree_[u].depth != 0) Attach(v, u);
      });
      if (tree_[u].depth == 0) return false;
    }
    return true;
  }

 private:
  // The tree of who raised whom, as a list in preorder.
  struct TreeEntry {
    Vertex previous;
    Vertex next;
    std::uint32_t depth;  // 0: not in the tree
    bool queued;
  };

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

  const RankBounds& bounds_;
  Array<TreeEntry> tree_;
  std::deque<Vertex> queue_;
};

}  // namespace

absl::StatusOr<Ranking> AgonyRank(const RankBounds& bounds, const Ranking& dag_rank) {
  Ranking rank = ZeroedVector<std::uint32_t>(dag_rank.size());
  std::ranges::copy(dag_rank, rank.begin());
  if (RaiseHighestFirst(bounds, rank) || SubtreeDisassembly(bounds).Raise(rank)) return rank;
  return absl::FailedPreconditionError("the Eulerian subgraph is not maximum");
}

}  // namespace eulerank
