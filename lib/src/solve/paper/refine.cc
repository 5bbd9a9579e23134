#include "solve/paper/refine.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <utility>

#include "solve/paper/find_nc.h"

namespace eulerank {
namespace {

// The paper's Equation 1: minus the longest path into each vertex in the DAG, so that no edge of
// weight -1 can relax at first.
std::vector<std::int64_t> StartValuesOfDst(const ResidualGraph& graph) {
  const Vertex n = graph.vertex_count();
  const auto for_each_dag_successor = [&](Vertex u, auto visit) {
    graph.ForEachOpen(u, [&](Slot s) {
      if (graph.weight(s) < 0) visit(graph.neighbour(s));
    });
  };
  std::vector<EdgeId> waiting(n, 0);
  for (Vertex u = 0; u < n; ++u) for_each_dag_successor(u, [&](Vertex v) { ++waiting[v]; });
  std::vector<Vertex> ready;
  for (Vertex u = 0; u < n; ++u) {
    if (waiting[u] == 0) ready.push_back(u);
  }
  std::vector<std::int64_t> dst(n, 0);
  while (!ready.empty()) {
    const Vertex u = ready.back();
    ready.pop_back();
    for_each_dag_successor(u, [&](Vertex v) {
      dst[v] = std::min(dst[v], dst[u] - 1);
      if (--waiting[v] == 0) ready.push_back(v);
    });
  }
  return dst;
}

}  // namespace

void MoveCycles(ResidualGraph& graph, Tally& tally) {
  const Vertex n = graph.vertex_count();
  std::vector<Slot> untried(n);
  for (Vertex u = 0; u < n; ++u) untried[u] = graph.first_slot(u);
  std::vector<std::uint8_t> on_path(n, false);
  std::vector<Slot> path;
  const auto step_back = [&](Vertex& u) {
    on_path[u] = false;
    u = graph.owner(path.back());
    path.pop_back();
  };

  // An edge is tried once: it then joins a cycle, or leads to a dead end.
  for (Vertex start = 0; start < n; ++start) {
    for (Vertex u = start;;) {
      on_path[u] = true;
      const Slot end = graph.end_slot(u);
      const Slot edge =
          graph.FindOpen(untried[u], end, [&](Slot s) { return graph.weight(s) < 0; });
      untried[u] = std::min(edge + 1, end);
      if (edge == end) {
        if (path.empty()) break;
        step_back(u);
        continue;
      }
      const Vertex v = graph.neighbour(edge);
      if (!on_path[v]) {
        path.push_back(edge);
        u = v;
        continue;
      }
      for (graph.Reverse(edge); u != v; step_back(u)) graph.Reverse(path.back());
    }
    on_path[start] = false;
  }
  tally.Scanned(n + graph.slot_count());
}

void Refine(ResidualGraph& graph, Tally& tally) {
  NegativeCycleFinder finder(graph, StartValuesOfDst(graph), tally);
  tally.Scanned(graph.vertex_count() + graph.slot_count());
  std::deque<Vertex> queue(graph.vertex_count());
  std::iota(queue.begin(), queue.end(), 0);
  std::vector<std::uint8_t> queued(graph.vertex_count(), true);
  while (!queue.empty()) {
    const Vertex u = queue.front();
    if (finder.relax(u) && finder.CancelCycleFrom(u)) {
      for (const Vertex v : finder.vertex_stack()) {
        if (!std::exchange(queued[v], true)) queue.push_back(v);
      }
    } else {
      queued[u] = false;
      queue.pop_front();
    }
  }
}

}  // namespace eulerank
