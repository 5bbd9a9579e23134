// A counting sort by source. Each thread takes a range of sources and passes over the blocks that
// have none of them, so a file in the order of its sources is read once in all.
#include "graph/graph_builder.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "base/parallel.h"

namespace eulerank {
namespace {

struct BlockExtent {
  Vertex least_source = kMaxVertices;
  Vertex greatest_source = 0;
  Vertex greatest_target = 0;
};

BlockExtent ExtentOf(absl::Span<const Edge> block) {
  BlockExtent extent;
  for (const Edge& edge : block) {
    extent.least_source = std::min(extent.least_source, edge.source);
    extent.greatest_source = std::max(extent.greatest_source, edge.source);
    extent.greatest_target = std::max(extent.greatest_target, edge.target);
  }
  return extent;
}

}  // namespace

absl::StatusOr<Graph> GraphBuilder::Build(std::size_t vertex_count, const Blocks& blocks,
                                          const GraphOptions& options) {
  std::size_t edge_count = 0;
  for (const auto& block : blocks) edge_count += block.size();
  if (vertex_count > kMaxVertices || edge_count > kMaxEdges) {
    return absl::ResourceExhaustedError(
        absl::StrCat("past the limit of ", kMaxVertices, " vertices and ", kMaxEdges, " edges"));
  }
  std::vector<BlockExtent> extents(blocks.size());
  ParallelFor(blocks.size(), 1, [&](std::size_t b) { extents[b] = ExtentOf(blocks[b]); });
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const Vertex greatest = std::max(extents[b].greatest_source, extents[b].greatest_target);
    if (blocks[b].empty() || greatest < vertex_count) continue;
    return absl::InvalidArgumentError(
        absl::StrCat("an edge names vertex ", greatest, ", but there are only ", vertex_count));
  }

  const std::size_t ranges = std::min(ThreadCount(), blocks.size());
  const auto for_each_edge = [&](auto visit) {
    ParallelFor(ranges, 1, [&](std::size_t range) {
      const Vertex first = vertex_count * range / ranges;
      const Vertex end = vertex_count * (range + 1) / ranges;
      for (std::size_t b = 0; b < blocks.size(); ++b) {
        if (extents[b].greatest_source < first || extents[b].least_source >= end) continue;
        for (const Edge edge : blocks[b]) {
          if (edge.source - first < end - first && edge.source != edge.target) visit(edge);
        }
      }
    });
  };
  Array<EdgeId> next = FilledArray<EdgeId>(vertex_count + 1, 0);
  for_each_edge([&](Edge edge) { ++next[edge.source]; });
  CountsToOffsets(next);
  Graph graph;
  graph.offsets_ = ZeroedVector<EdgeId>(next.size());
  std::ranges::copy(next, graph.offsets_.begin());
  graph.targets_ = ZeroedVector<Vertex>(next[vertex_count]);
  graph.self_loops_dropped_ = edge_count - graph.targets_.size();
  for_each_edge([&](Edge edge) { graph.targets_[next[edge.source]++] = edge.target; });

  const std::uint64_t with_repeats = ParallelSum(vertex_count, 8 * kVertexGrain, [&](Vertex v) {
    const absl::Span<Vertex> targets(graph.targets_.data() + graph.first_edge(v),
                                     graph.successors(v).size());
    if (std::ranges::adjacent_find(targets, std::greater_equal()) == targets.end()) return false;
    std::ranges::sort(targets);
    return std::ranges::adjacent_find(targets) != targets.end();
  });
  if (with_repeats > 0 && !options.keep_repeats) MergeRepeats(graph);
  return graph;
}

void GraphBuilder::MergeRepeats(Graph& graph) {
  EdgeId kept = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const absl::Span<const Vertex> targets = graph.successors(v);
    graph.offsets_[v] = kept;
    for (const Vertex target : targets) {
      if (kept == graph.offsets_[v] || graph.targets_[kept - 1] != target)
        graph.targets_[kept++] = target;
    }
  }
  graph.repeats_merged_ = graph.targets_.size() - kept;
  graph.offsets_.back() = kept;
  graph.targets_.resize(kept);
  if (graph.repeats_merged_ > kept / 8) graph.targets_.shrink_to_fit();
}

}  // namespace eulerank
