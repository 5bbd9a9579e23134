// Every cycle lies within a strong component, so each of those is cut by itself: its chains are
// shortened, its vertices are put in the order of their levels, sweeps of moves improve that order,
// and the edges that still point back are cut unless they close no cycle.
#include "eulerank/cut.h"

#include <algorithm>

#include "analysis/cut/component_cut.h"
#include "analysis/cut/ignoring.h"
#include "analysis/order.h"
#include "base/parallel.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "graph/edge_lookup.h"
#include "hierarchy/ranks.h"

namespace eulerank {
namespace {

absl::StatusOr<EdgeSet> EdgesToKeep(const Graph& graph, const CutOptions& options) {
  EdgeSet kept(graph.edge_count());
  for (const auto [u, v] : options.keep) {
    RETURN_IF_ERROR(CheckVerticesExist(graph.vertex_count(), {u, v}));
    const auto [first, last] = EdgesBetween(graph, u, v);
    std::fill(kept.begin() + first, kept.begin() + last, 1);
    if (first < last) continue;
    return absl::InvalidArgumentError(
        absl::StrCat("the edge to keep ", cut::WalkInWords({u, v}, options),
                     u == v ? " is a cycle by itself" : " is not in the graph",
                     HasEdge(graph, v, u) ? ", but its reverse is" : ""));
  }
  return kept;
}

std::vector<cut::Component> ComponentsWithCycles(const Graph& graph, const Ranking& levels,
                                                 const EdgeSet& kept) {
  const Array<Vertex> least = StrongComponents(graph);
  std::vector<cut::Component> components;
  std::vector<Vertex> index(graph.vertex_count());   // of a least vertex's component
  std::vector<Vertex> number(graph.vertex_count());  // within it
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (std::ranges::count(graph.successors(v), least[v], [&](Vertex w) { return least[w]; }) == 0)
      continue;
    if (least[v] == v) {
      index[v] = components.size();
      components.emplace_back();
    }
    cut::Component& component = components[index[least[v]]];
    number[v] = component.members.size();
    component.members.push_back(v);
    component.levels.push_back(levels[v]);
  }
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
      const Vertex v = graph.target(e);
      if (least[u] != least[v]) continue;
      cut::Component& component = components[index[least[u]]];
      if (e == graph.first_edge(u) || graph.target(e - 1) != v) {
        component.edges.push_back({number[u], number[v]});
        component.costs.push_back(0);
      }
      component.costs.back() =
          kept[e] != 0 ? cut::kUncuttable : component.costs.back() + graph.weight(e);
    }
  }
  return components;
}

// A small graph can afford many.
int AttemptsFor(const std::vector<cut::Component>& components) {
  constexpr std::size_t kEdgesInAllAttempts = 100'000;
  std::size_t edges = 1;
  for (const cut::Component& component : components) edges += component.edges.size();
  return std::clamp(static_cast<int>(kEdgesInAllAttempts / edges), 1, 100);
}

absl::StatusOr<Cut> JoinCuts(const Graph& graph, const std::vector<cut::Component>& components,
                             const std::vector<absl::StatusOr<Cut>>& cuts, const EdgeSet& kept) {
  Cut whole;
  EdgeSet is_cut(graph.edge_count());
  for (std::size_t c = 0; c < components.size(); ++c) {
    RETURN_IF_ERROR(cuts[c].status());
    whole.lower_bound += cuts[c]->lower_bound;
    const std::vector<Vertex>& members = components[c].members;
    for (const EdgeId e : cuts[c]->edges) {
      const auto [u, v] = components[c].edges[e];
      const auto [first, last] = EdgesBetween(graph, members[u], members[v]);
      std::fill(is_cut.begin() + first, is_cut.begin() + last, 1);
    }
  }
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (is_cut[e] == 0) continue;
    if (kept[e] != 0) return absl::FailedPreconditionError("the cut has an edge that must be kept");
    whole.edges.push_back(e);
    whole.weight += graph.weight(e);
  }
  if (!DagRank(Successors(graph, is_cut, /*inside=*/false)).ok())
    return absl::FailedPreconditionError("the cut leaves a cycle");
  return whole;
}

absl::StatusOr<Cut> CutAll(const Graph& graph, const CutOptions& options) {
  ASSIGN_OR_RETURN(const EdgeSet kept, EdgesToKeep(graph, options));
  ASSIGN_OR_RETURN(const Hierarchy hierarchy,
                   Decompose(graph, {.threads = options.threads, .stop = options.stop}));
  const std::vector<cut::Component> components =
      ComponentsWithCycles(graph, hierarchy.agony_rank, kept);
  const int attempts = AttemptsFor(components);
  std::vector<absl::StatusOr<Cut>> cuts(components.size());
  ParallelFor(components.size(), 1, [&](std::size_t c) {
    cuts[c] = cut::CutComponent(components[c], attempts, options);
  });
  return JoinCuts(graph, components, cuts, kept);
}

}  // namespace

absl::StatusOr<Cut> CutCycles(const Graph& graph, const CutOptions& options) {
  return RunInArena(options.threads, [&]() -> absl::StatusOr<Cut> {
    const cut::Ignoring ignoring(graph, options.ignore);
    ASSIGN_OR_RETURN(const Graph rest, ignoring.Rest());
    CutOptions of_rest = options;
    std::erase_if(of_rest.keep, [&](Edge edge) { return ignoring.LeavesOut(edge); });
    ASSIGN_OR_RETURN(Cut cut, CutAll(rest, of_rest));
    return ignoring.InWholeGraph(std::move(cut));
  });
}

}  // namespace eulerank
