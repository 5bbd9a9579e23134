#include "analysis/cut/ignoring.h"

#include <algorithm>

#include "graph/edge_lookup.h"
#include "graph/graph_builder.h"

namespace eulerank::cut {
namespace {

bool ComesBefore(Edge a, Edge b) {
  return std::pair(a.source, a.target) < std::pair(b.source, b.target);
}

bool HasEdgeOrSelfLoop(const Graph& graph, Edge edge) {
  const auto [u, v] = edge;
  if (u == v) return std::ranges::binary_search(graph.self_loops(), u);
  return u < graph.vertex_count() && HasEdge(graph, u, v);
}

}  // namespace

Ignoring::Ignoring(const Graph& graph, const std::vector<Edge>& listed) : graph_(graph) {
  for (std::size_t i = 0; i < listed.size(); ++i)
    HasEdgeOrSelfLoop(graph, listed[i]) ? present_.push_back(listed[i]) : gone_.push_back(i);
  std::ranges::sort(present_, ComesBefore);
  present_.erase(std::ranges::unique(present_).begin(), present_.end());
  for (const auto [u, v] : present_) {
    for (auto [e, end] = EdgesBetween(graph, u, v); e < end; ++e) ignored_.push_back(e);
  }
}

bool Ignoring::LeavesOut(Edge edge) const {
  return std::ranges::binary_search(present_, edge, ComesBefore);
}

absl::StatusOr<Graph> Ignoring::Rest() const {
  if (ignored_.empty()) return graph_;
  std::vector<Edge> edges = graph_.Edges();
  for (const EdgeId e : ignored_) edges[e].target = edges[e].source;  // and so it is dropped
  if (!graph_.weighted())
    return GraphBuilder::Build(graph_.vertex_count(), {edges}, {.keep_repeats = true});
  std::vector<Weight> weights(edges.size());
  for (EdgeId e = 0; e < edges.size(); ++e) weights[e] = graph_.weight(e);
  return GraphBuilder::BuildWeighted(graph_.vertex_count(), {edges}, weights);
}

Cut Ignoring::InWholeGraph(Cut cut) const {
  EdgeId skipped = 0;
  for (EdgeId& e : cut.edges) {
    while (skipped < ignored_.size() && ignored_[skipped] <= e + skipped) ++skipped;
    e += skipped;
  }
  for (const Vertex v : graph_.self_loops()) {
    if (!LeavesOut({v, v})) cut.self_loops.push_back(v);
  }
  cut.ignored = ignored_;
  cut.gone = gone_;
  return cut;
}

}  // namespace eulerank::cut
