#include "eulerank/graph.h"

#include "absl/strings/str_cat.h"
#include "base/arena.h"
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
  return RunInArena(threads,
                    [&] { return GraphBuilder::BuildWeighted(vertex_count, {edges}, weights); });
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
