#include "eulerank/graph.h"

#include <algorithm>
#include <numeric>

#include "absl/strings/str_cat.h"

namespace eulerank {

absl::StatusOr<Graph> Graph::FromEdges(std::size_t vertex_count, absl::Span<const Edge> edges,
                                       const GraphOptions& options) {
  if (vertex_count > kMaxVertices || edges.size() > kMaxEdges) {
    return absl::ResourceExhaustedError("the graph is past the limits");
  }
  Graph graph;
  std::vector<std::uint64_t> keys;
  for (const Edge& edge : edges) {
    if (std::max(edge.source, edge.target) >= vertex_count) {
      return absl::InvalidArgumentError(absl::StrCat("an edge names a vertex past ", vertex_count));
    }
    if (edge.source != edge.target) keys.push_back(std::uint64_t{edge.source} << 32 | edge.target);
  }
  graph.self_loops_dropped_ = edges.size() - keys.size();
  std::sort(keys.begin(), keys.end());
  if (!options.keep_repeats) keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
  graph.repeats_merged_ = edges.size() - graph.self_loops_dropped_ - keys.size();
  graph.offsets_.assign(vertex_count + 1, 0);
  for (const std::uint64_t key : keys) {
    ++graph.offsets_[(key >> 32) + 1];
    graph.targets_.push_back(static_cast<Vertex>(key));
  }
  std::partial_sum(graph.offsets_.begin(), graph.offsets_.end(), graph.offsets_.begin());
  return graph;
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
