#include "eulerank/graph.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "base/arena.h"
#include "base/parallel.h"
#include "base/status_macros.h"
#include "graph/graph_builder.h"

namespace eulerank {

absl::StatusOr<Graph> Graph::FromEdges(std::size_t vertex_count, absl::Span<const Edge> edges,
                                       const GraphOptions& options) {
  return RunInArena(options.threads, [&] {
    constexpr std::size_t kBlockEdges = 1 << 16;
    GraphBuilder::Blocks blocks;
    for (std::size_t i = 0; i < edges.size(); i += kBlockEdges)
      blocks.push_back(edges.subspan(i, kBlockEdges));
    return GraphBuilder::Build(vertex_count, blocks, options);
  });
}

absl::StatusOr<Graph> Graph::FromWeightedEdges(std::size_t vertex_count,
                                               absl::Span<const Edge> edges,
                                               absl::Span<const Weight> weights, int threads) {
  if (weights.size() != edges.size()) {
    return absl::InvalidArgumentError(
        absl::StrCat("there are ", weights.size(), " weights for ", edges.size(), " edges"));
  }
  return RunInArena(threads, [&]() -> absl::StatusOr<Graph> {
    std::vector<Edge> positive;
    positive.reserve(edges.size());
    Weight room = kMaxTotalWeight;
    for (std::size_t i = 0; i < edges.size(); ++i) {
      if (weights[i] < 0) {
        return absl::InvalidArgumentError(
            absl::StrCat("edge ", i, " has the negative weight ", weights[i]));
      }
      if (edges[i].source != edges[i].target) room -= weights[i];
      if (room < 0) {
        return absl::ResourceExhaustedError(
            absl::StrCat("the weights add up to more than the limit of ", kMaxTotalWeight));
      }
      if (weights[i] > 0) positive.push_back(edges[i]);
    }
    ASSIGN_OR_RETURN(Graph graph, FromEdges(vertex_count, positive, {.threads = threads}));
    std::vector<Weight> sums = ZeroedVector<Weight>(graph.edge_count());
    ParallelFor(edges.size(), kLightGrain, [&](std::size_t i) {
      const auto [u, v] = edges[i];
      if (u == v || weights[i] == 0) return;
      const absl::Span<const Vertex> successors = graph.successors(u);
      const Vertex* target = std::ranges::lower_bound(successors, v);
      AtomicAdd(sums[target - graph.targets_.data()], weights[i]);
    });
    graph.weights_ = std::make_shared<const std::vector<Weight>>(std::move(sums));
    return graph;
  });
}

std::vector<Edge> Graph::Edges() const {
  std::vector<Edge> edges;
  edges.reserve(edge_count());
  for (Vertex u = 0; u < vertex_count(); ++u) {
    for (const Vertex v : successors(u)) edges.push_back({u, v});
  }
  return edges;
}

}  // namespace eulerank
