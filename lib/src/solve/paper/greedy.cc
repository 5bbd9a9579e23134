#include "solve/paper/greedy.h"

#include <algorithm>
#include <limits>

namespace eulerank {
namespace {

class PnPathRemover {
 public:
  PnPathRemover(ResidualGraph& graph, PnPathAction action, Tally& tally)
      : graph_(graph), action_(action), tally_(tally), label_(graph.vertex_count()) {
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      for (Slot s = graph.first_slot(u); s < graph.end_slot(u); ++s) label_[u] -= graph.weight(s);
    }
  }

  bool SomeLabelIsPositive() const {
    return std::ranges::any_of(label_, [](std::int32_t label) { return label > 0; });
  }

  // l-Subgraph (Algorithm 7), for the least l that has a pn-path, which it returns. The paper tries
  // every l in turn, which is quadratic when all the paths are long. G_l is not built: level and
  // rlevel define it.
  std::uint32_t NextLSubgraph() {
    const std::uint32_t l = Levels(+1, level_, [&](Slot s) { return Leaves(s); });
    Levels(-1, rlevel_, [&](Slot s) { return Enters(s); });
    unvisited_.resize(graph_.vertex_count());
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) unvisited_[u] = graph_.first_slot(u);
    return l;
  }

  // PN-path (Algorithm 6): takes out the pn-paths of length l, and returns how many there were.
  std::uint64_t PnPath(std::uint32_t l) {
    std::uint64_t paths = 0;
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
      while (label_[u] > 0 && InLSubgraph(u, l) && FindPath(u, l)) {
        for (const Slot s : path_) graph_.Reverse(s);
        --label_[u];
        ++label_[graph_.neighbour(path_.back())];
        ++paths;
      }
    }
    return paths;
  }

 private:
  static constexpr std::uint32_t kFar = std::numeric_limits<std::int32_t>::max();

  // Greedy-D reverses its edges too, and then treats every edge of weight +1 as deleted.
  bool Leaves(Slot s) const {
    return graph_.is_open(s) && (action_ == PnPathAction::kReverse || graph_.weight(s) < 0);
  }
  bool Enters(Slot s) const {
    return !graph_.is_open(s) && (action_ == PnPathAction::kReverse || graph_.weight(s) > 0);
  }

  bool InLSubgraph(Vertex u, std::uint32_t l) const { return level_[u] + rlevel_[u] == l; }

  // Breadth-first from the labels of one sign, to the first level that has one of the other sign.
  template <typename Follows>
  std::uint32_t Levels(int sign, std::vector<std::uint32_t>& level, Follows follows) {
    std::uint32_t l = kFar;
    level.assign(graph_.vertex_count(), kFar);
    queue_.clear();
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
      if (label_[u] * sign <= 0) continue;
      level[u] = 0;
      queue_.push_back(u);
    }
    std::uint64_t scanned = std::uint64_t{2} * graph_.vertex_count();  // with PnPath()'s pass
    for (std::size_t i = 0; i < queue_.size() && level[queue_[i]] < l; ++i) {
      const Vertex u = queue_[i];
      scanned += 1 + graph_.end_slot(u) - graph_.first_slot(u);
      for (Slot s = graph_.first_slot(u); s < graph_.end_slot(u); ++s) {
        if (!follows(s)) continue;
        const Vertex v = graph_.neighbour(s);
        if (level[v] != kFar) continue;
        level[v] = level[u] + 1;
        if (label_[v] * sign < 0) l = level[v];
        queue_.push_back(v);
      }
    }
    tally_.Scanned(scanned);
    return l;
  }

  // Depth-first over the unvisited edges of G_l, to a vertex at level l whose label is still
  // negative. Leaves the edges in path_.
  bool FindPath(Vertex start, std::uint32_t l) {
    path_.clear();
    for (Vertex u = start; level_[u] < l || label_[u] >= 0;) {
      const Slot end = graph_.end_slot(u);
      const Slot edge = level_[u] == l ? end : NextEdgeOfLSubgraph(u, l);
      if (edge != end) {
        path_.push_back(edge);
        u = graph_.neighbour(edge);
      } else if (path_.empty()) {
        return false;
      } else {
        u = graph_.owner(path_.back());
        path_.pop_back();
      }
    }
    return true;
  }

  Slot NextEdgeOfLSubgraph(Vertex u, std::uint32_t l) {
    const Slot end = graph_.end_slot(u);
    std::uint64_t scanned = 0;
    const Slot edge = graph_.FindOpen(unvisited_[u], end, [&](Slot s) {
      ++scanned;
      if (!Leaves(s)) return false;
      const Vertex v = graph_.neighbour(s);
      return level_[v] == level_[u] + 1 && InLSubgraph(v, l);
    });
    tally_.Scanned(scanned + ResidualGraph::StepsToPass(unvisited_[u], edge));
    unvisited_[u] = std::min(edge + 1, end);
    return edge;
  }

  ResidualGraph& graph_;
  PnPathAction action_;
  Tally& tally_;
  std::vector<std::int32_t> label_;
  std::vector<std::uint32_t> level_;
  std::vector<std::uint32_t> rlevel_;
  std::vector<Slot> unvisited_;  // each vertex's first edge that the search has not tried
  std::vector<Vertex> queue_;
  std::vector<Slot> path_;
};

}  // namespace

std::vector<std::uint64_t> Greedy(ResidualGraph& graph, PnPathAction action, Tally& tally) {
  PnPathRemover remover(graph, action, tally);
  std::vector<std::uint64_t> pn_paths = {0};
  while (remover.SomeLabelIsPositive()) {
    const std::uint32_t l = remover.NextLSubgraph();
    pn_paths.resize(l);
    pn_paths.push_back(remover.PnPath(l));
  }
  return pn_paths;
}

}  // namespace eulerank
