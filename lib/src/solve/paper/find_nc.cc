#include "solve/paper/find_nc.h"

#include <utility>

namespace eulerank {

NegativeCycleFinder::NegativeCycleFinder(ResidualGraph& graph, std::vector<std::int64_t> dst,
                                         Tally& tally)
    : graph_(graph),
      tally_(tally),
      dst_(std::move(dst)),
      pos_(graph.vertex_count()),
      relax_(graph.vertex_count(), true),
      on_stack_(graph.vertex_count(), false) {
  for (Vertex u = 0; u < graph.vertex_count(); ++u) pos_[u] = graph.first_slot(u);
}

bool NegativeCycleFinder::CancelCycleFrom(Vertex start) {
  if (!FindNC(start)) return false;
  const Vertex nv = graph_.neighbour(edge_stack_.back());
  std::size_t top = edge_stack_.size();
  do {
    graph_.Reverse(edge_stack_[--top]);
  } while (vertex_stack_[top] != nv);
  for (const Vertex v : vertex_stack_) on_stack_[v] = false;
  tally_.CountIteration();
  return true;
}

void NegativeCycleFinder::Push(Vertex v) {
  vertex_stack_.push_back(v);
  on_stack_[v] = true;
}

// The paper's recursion, on its own two stacks: a search can go as deep as the graph is long.
bool NegativeCycleFinder::FindNC(Vertex start) {
  vertex_stack_.clear();
  edge_stack_.clear();
  Push(start);
  while (!vertex_stack_.empty()) {
    const Vertex u = vertex_stack_.back();
    const Slot end = graph_.end_slot(u);
    std::uint64_t scanned = 0;
    const Slot edge = graph_.FindOpen(pos_[u], end, [&, dst_u = dst_[u]](Slot s) {
      ++scanned;
      return dst_u + graph_.weight(s) < dst_[graph_.neighbour(s)];
    });
    tally_.Scanned(scanned + ResidualGraph::StepsToPass(pos_[u], edge));

    if (edge == end) {
      pos_[u] = end;
      relax_[u] = on_stack_[u] = false;
      vertex_stack_.pop_back();
      if (!edge_stack_.empty()) edge_stack_.pop_back();
      continue;
    }
    const Vertex v = graph_.neighbour(edge);
    pos_[u] = edge + 1;
    dst_[v] = dst_[u] + graph_.weight(edge);
    relax_[v] = true;
    pos_[v] = graph_.first_slot(v);
    edge_stack_.push_back(edge);
    if (on_stack_[v]) return true;
    Push(v);
  }
  return false;
}

}  // namespace eulerank
