#include "eulerank/bound.h"

#include <algorithm>
#include <limits>

#include "analysis/order.h"
#include "base/arena.h"
#include "base/status_macros.h"
#include "hierarchy/certificate.h"

namespace eulerank {
namespace {

struct DifferenceEdge {
  Vertex source = 0;
  Vertex target = 0;
  bool positive = false;
};

// Ordered by source, and then as the graph's edges are.
std::vector<DifferenceEdge> DifferenceGraph(const Graph& graph, const EdgeSet& greedy,
                                            const EdgeSet& maximum) {
  std::vector<DifferenceEdge> edges;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
      if (greedy[e] && !maximum[e]) edges.push_back({u, graph.target(e), false});
      if (maximum[e] && !greedy[e]) edges.push_back({graph.target(e), u, true});
    }
  }
  std::stable_sort(edges.begin(), edges.end(),
                   [](const auto& a, const auto& b) { return a.source < b.source; });
  return edges;
}

KCycle DescribeKCycle(absl::Span<const DifferenceEdge> edges) {
  KCycle cycle;
  bool after_positive = edges.back().positive;
  for (const DifferenceEdge& edge : edges) {
    cycle.vertices.push_back(edge.source);
    ++(edge.positive ? cycle.positive : cycle.negative);
    cycle.k += edge.positive && !after_positive;
    after_positive = edge.positive;
  }
  return cycle;
}

// `edges` must be balanced, so that a walk can only end where it began.
template <typename Visit>
void ForEachKCycle(Vertex vertex_count, const std::vector<DifferenceEdge>& edges, Visit visit) {
  constexpr std::size_t kOffWalk = std::numeric_limits<std::size_t>::max();
  std::vector<std::size_t> unused(vertex_count, edges.size());  // the vertex's first such edge
  for (std::size_t e = edges.size(); e-- > 0;) unused[edges[e].source] = e;
  std::vector<std::size_t> left_at(vertex_count, kOffWalk);  // where the walk leaves the vertex
  std::vector<DifferenceEdge> walk;

  for (Vertex start = 0; start < vertex_count; ++start) {
    for (Vertex u = start; unused[u] < edges.size() && edges[unused[u]].source == u;) {
      left_at[u] = walk.size();
      walk.push_back(edges[unused[u]++]);
      u = walk.back().target;
      const std::size_t cycle_begin = left_at[u];
      if (cycle_begin == kOffWalk) continue;
      const auto cycle = absl::MakeConstSpan(walk).subspan(cycle_begin);
      for (const DifferenceEdge& edge : cycle) left_at[edge.source] = kOffWalk;
      visit(DescribeKCycle(cycle));
      walk.resize(cycle_begin);
    }
  }
}

void AddKCycle(const KCycle& cycle, GreedyBound& result) {
  const std::uint64_t excess = cycle.positive - std::min(cycle.positive, cycle.k * cycle.negative);
  const double ratio = static_cast<double>(cycle.positive) / static_cast<double>(cycle.negative);
  const std::size_t row = std::clamp<std::size_t>(cycle.k, 1, result.by_k.size()) - 1;
  for (KCycleTotals* totals : {&result.all, &result.by_k[row]}) {
    ++totals->cycles;
    totals->positive += cycle.positive;
    totals->negative += cycle.negative;
    totals->violations += excess > 0;
    totals->max_ratio = std::max(totals->max_ratio, ratio);
  }
  result.w += excess;
  result.max_k = std::max(result.max_k, cycle.k);
  const std::size_t shortest = result.shortest_violation.vertices.size();
  if (excess > 0 && (shortest == 0 || cycle.vertices.size() < shortest)) {
    result.shortest_violation = cycle;
  }
}

}  // namespace

absl::StatusOr<GreedyBound> MeasureGreedyBound(const Graph& graph, const Hierarchy& greedy,
                                               const Hierarchy& maximum) {
  RETURN_IF_ERROR(CheckHierarchyFits(graph, greedy));
  RETURN_IF_ERROR(CheckHierarchyFits(graph, maximum));
  if (graph.weighted() || maximum.solution.max_levels != 0)
    return absl::InvalidArgumentError("the greedy bound takes neither weights nor a cap on levels");
  if (!maximum.certified) return absl::InvalidArgumentError("the maximum is not certified");
  return RunInArena(1, [&]() -> absl::StatusOr<GreedyBound> {
    const auto greedy_size = CheckBalanced(graph, greedy.solution.eulerian);
    const auto maximum_size = CheckBalanced(graph, maximum.solution.eulerian);
    if (!greedy_size.ok() || !maximum_size.ok() || greedy_size->edges > maximum_size->edges) {
      return absl::InvalidArgumentError("the hierarchy is of another graph");
    }
    const std::vector<DifferenceEdge> edges =
        DifferenceGraph(graph, greedy.solution.eulerian, maximum.solution.eulerian);
    GreedyBound result{.gap = maximum_size->edges - greedy_size->edges,
                       .difference_edges = edges.size()};
    ForEachKCycle(graph.vertex_count(), edges,
                  [&](const KCycle& cycle) { AddKCycle(cycle, result); });
    const auto k = static_cast<double>(result.max_k);
    result.bound = std::max(0.0, k - 1) / (k + 1) * graph.edge_count();
    return result;
  });
}

}  // namespace eulerank
