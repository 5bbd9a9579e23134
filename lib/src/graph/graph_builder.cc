// A counting sort by source. Each thread takes a range of sources and passes over the blocks that
// have none of them, so a file in the order of its sources is read once in all.
#include "graph/graph_builder.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "base/parallel.h"
#include "base/status_macros.h"
#include "graph/adjacency.h"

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

// Out of line, so that the loops over all edges stay tight.
[[gnu::noinline]] void AddSelfLoop(std::vector<Vertex>& vertices, Vertex v) {
  vertices.push_back(v);
}

std::vector<Vertex> Joined(const std::vector<std::vector<Vertex>>& parts) {
  std::vector<Vertex> whole;
  for (const auto& part : parts) whole.insert(whole.end(), part.begin(), part.end());
  return whole;
}

// In sorted lists. Returns how many there were.
std::size_t MergeRepeats(Adjacency& lists, Vertex vertex_count) {
  EdgeId kept = 0;
  for (Vertex v = 0; v < vertex_count; ++v) {
    const absl::Span<const Vertex> list = lists.Of(v);
    lists.offsets[v] = kept;
    for (const Vertex target : list) {
      if (kept == lists.offsets[v] || lists.neighbours[kept - 1] != target)
        lists.neighbours[kept++] = target;
    }
  }
  lists.offsets[vertex_count] = kept;
  const std::size_t repeats = lists.neighbours.size() - kept;
  if (repeats > kept / 8) {
    Array<Vertex> shorter(kept);
    std::copy_n(lists.neighbours.begin(), kept, shorter.begin());
    lists.neighbours = std::move(shorter);
  }
  return repeats;
}

absl::Status CheckSize(std::size_t vertex_count, std::size_t edge_count) {
  if (vertex_count <= kMaxVertices && edge_count <= kMaxEdges) return absl::OkStatus();
  return absl::ResourceExhaustedError(
      absl::StrCat("past the limit of ", kMaxVertices, " vertices and ", kMaxEdges, " edges"));
}

absl::Status NoSuchVertex(Vertex vertex, std::size_t vertex_count) {
  return absl::InvalidArgumentError(
      absl::StrCat("an edge names vertex ", vertex, ", but there are only ", vertex_count));
}

// Each list's cursor is in the place of the next one's offset.
void Scatter(absl::Span<const Edge> edges, absl::Span<const Weight> weights, Adjacency& lists,
             std::vector<Weight>& placed) {
  constexpr std::size_t kAhead = 12;
  EdgeId* cursors = lists.offsets.data() + 1;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (i + kAhead < edges.size() && weights[i + kAhead] > 0) {
      const EdgeId later = cursors[edges[i + kAhead].source];
      __builtin_prefetch(lists.neighbours.data() + later);
      __builtin_prefetch(placed.data() + later);
    }
    if (edges[i].source == edges[i].target || weights[i] == 0) continue;
    const EdgeId e = cursors[edges[i].source]++;
    lists.neighbours[e] = edges[i].target;
    placed[e] = weights[i];
  }
}

// Sorts each list with its weights, and adds up its repeats. Returns how many edges remain.
EdgeId SortAndAddUp(Adjacency& lists, std::vector<Weight>& weights, Vertex vertex_count) {
  ParallelRanges(vertex_count, kVertexGrain, [&](Vertex begin, Vertex end) {
    std::vector<std::pair<Vertex, Weight>> arcs;
    for (Vertex v = begin; v < end; ++v) {
      if (std::ranges::is_sorted(lists.Of(v))) continue;
      arcs.clear();
      for (EdgeId e = lists.offsets[v]; e < lists.offsets[v + 1]; ++e)
        arcs.emplace_back(lists.neighbours[e], weights[e]);
      std::ranges::sort(arcs, {}, &std::pair<Vertex, Weight>::first);
      for (EdgeId i = 0, first = lists.offsets[v]; i < arcs.size(); ++i)
        std::tie(lists.neighbours[first + i], weights[first + i]) = arcs[i];
    }
  });
  EdgeId kept = 0;
  for (Vertex v = 0; v < vertex_count; ++v) {
    for (EdgeId e = std::exchange(lists.offsets[v], kept); e < lists.offsets[v + 1]; ++e) {
      if (kept > lists.offsets[v] && lists.neighbours[kept - 1] == lists.neighbours[e]) {
        weights[kept - 1] += weights[e];
      } else {
        lists.neighbours[kept] = lists.neighbours[e];
        weights[kept++] = weights[e];
      }
    }
  }
  return lists.offsets[vertex_count] = kept;
}

}  // namespace

absl::StatusOr<Graph> GraphBuilder::Build(std::size_t vertex_count, const Blocks& blocks,
                                          const GraphOptions& options) {
  std::size_t edge_count = 0;
  for (const auto& block : blocks) edge_count += block.size();
  RETURN_IF_ERROR(CheckSize(vertex_count, edge_count));
  std::vector<BlockExtent> extents(blocks.size());
  ParallelFor(blocks.size(), 1, [&](std::size_t b) { extents[b] = ExtentOf(blocks[b]); });
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const Vertex greatest = std::max(extents[b].greatest_source, extents[b].greatest_target);
    if (!blocks[b].empty() && greatest >= vertex_count) return NoSuchVertex(greatest, vertex_count);
  }

  const std::size_t ranges = std::min(ThreadCount(), blocks.size());
  const auto for_each_edge = [&](auto visit) {
    ParallelFor(ranges, 1, [&](std::size_t range) {
      const Vertex first = vertex_count * range / ranges;
      const Vertex end = vertex_count * (range + 1) / ranges;
      for (std::size_t b = 0; b < blocks.size(); ++b) {
        if (extents[b].greatest_source < first || extents[b].least_source >= end) continue;
        for (const Edge edge : blocks[b]) {
          if (edge.source - first < end - first) visit(edge, range);
        }
      }
    });
  };
  // Shifted by one place, so that each cursor ends as the next vertex's offset.
  const auto lists =
      std::make_shared<Adjacency>(Adjacency{FilledArray<EdgeId>(vertex_count + 2, 0)});
  EdgeId* cursors = lists->offsets.data() + 1;
  std::vector<std::vector<Vertex>> self_loops(ranges);
  for_each_edge([&](Edge edge, std::size_t range) {
    if (edge.source == edge.target) return AddSelfLoop(self_loops[range], edge.source);
    ++cursors[edge.source];
  });
  CountsToOffsets(lists->offsets);
  lists->neighbours = Array<Vertex>(cursors[vertex_count]);
  for_each_edge([&](Edge edge, std::size_t /*range*/) {
    if (edge.source != edge.target) lists->neighbours[cursors[edge.source]++] = edge.target;
  });

  const std::uint64_t with_repeats = ParallelSum(vertex_count, 8 * kVertexGrain, [&](Vertex v) {
    const absl::Span<Vertex> targets = lists->Of(v);
    if (std::ranges::adjacent_find(targets, std::greater_equal()) == targets.end()) return false;
    std::ranges::sort(targets);
    return std::ranges::adjacent_find(targets) != targets.end();
  });
  Graph graph;
  SetSelfLoops(graph, Joined(self_loops), edge_count - lists->neighbours.size());
  if (with_repeats > 0 && !options.keep_repeats) {
    graph.repeats_merged_ = MergeRepeats(*lists, vertex_count);
  }
  graph.offsets_ = {lists->offsets.data(), vertex_count + 1};
  graph.targets_ = {lists->neighbours.data(), graph.offsets_.back()};
  graph.storage_ = lists;
  return graph;
}

absl::StatusOr<Graph> GraphBuilder::BuildWeighted(std::size_t vertex_count, const Blocks& blocks,
                                                  absl::Span<const Weight> weights,
                                                  bool zero_loops_count) {
  RETURN_IF_ERROR(CheckSize(vertex_count, weights.size()));
  Graph graph;
  const auto lists =
      std::make_shared<Adjacency>(Adjacency{FilledArray<EdgeId>(vertex_count + 2, 0)});
  EdgeId* cursors = lists->offsets.data() + 1;
  std::vector<Vertex> self_loops;
  Weight room = kMaxTotalWeight;
  for (std::size_t i = 0; const auto& block : blocks) {
    for (const auto [u, v] : block) {
      const Weight weight = weights[i++];
      if (weight < 0)
        return absl::InvalidArgumentError(
            absl::StrCat("edge ", i - 1, " has the negative weight ", weight));
      if (weight > 0 && std::max(u, v) >= vertex_count)
        return NoSuchVertex(std::max(u, v), vertex_count);
      if (u == v && (weight > 0 || zero_loops_count)) AddSelfLoop(self_loops, u);
      if (u == v || weight == 0) continue;
      room -= weight;
      if (room < 0)
        return absl::ResourceExhaustedError(
            absl::StrCat("the weights add up to more than the limit of ", kMaxTotalWeight));
      ++cursors[u];
    }
  }
  SetSelfLoops(graph, self_loops, self_loops.size());
  CountsToOffsets(lists->offsets);
  lists->neighbours = Array<Vertex>(cursors[vertex_count]);
  std::vector<Weight> sums = ZeroedVector<Weight>(cursors[vertex_count]);
  for (const auto& block : blocks) {
    Scatter(block, weights, *lists, sums);
    weights.remove_prefix(block.size());
  }
  const EdgeId kept = SortAndAddUp(*lists, sums, vertex_count);
  graph.repeats_merged_ = sums.size() - kept;
  sums.resize(kept);
  if (graph.repeats_merged_ > kept / 8) sums.shrink_to_fit();
  graph.offsets_ = {lists->offsets.data(), vertex_count + 1};
  graph.targets_ = {lists->neighbours.data(), kept};
  graph.storage_ = lists;
  graph.weights_ = std::make_shared<const std::vector<Weight>>(std::move(sums));
  return graph;
}

void GraphBuilder::SetSelfLoops(Graph& graph, std::vector<Vertex> vertices, std::size_t count) {
  graph.self_loops_dropped_ = count;
  if (vertices.empty()) return;
  if (!std::ranges::is_sorted(vertices)) std::ranges::sort(vertices);
  vertices.erase(std::ranges::unique(vertices).begin(), vertices.end());
  vertices.shrink_to_fit();
  graph.self_loops_ = std::make_shared<const std::vector<Vertex>>(std::move(vertices));
}

}  // namespace eulerank
