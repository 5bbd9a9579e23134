#include "graph/reach.h"

#include <bit>

#include "base/loops.h"
#include "base/parallel.h"

namespace eulerank {
namespace {

// A bitmap of their own pays for this many vertices: they then have more edges than it has words.
std::size_t VerticesWorthABitmap(const Graph& graph) {
  const std::uint64_t edges = graph.vertex_count() / 64 + kVertexGrain * 4;
  return 1 + edges * graph.vertex_count() / std::max<EdgeId>(graph.edge_count(), 1);
}

}  // namespace

// Each thread marks targets, without testing, in a bitmap of its own.
Bitmap TargetsFrom(const Graph& graph, absl::Span<const Vertex> vertices) {
  std::vector<Bitmap> marks(
      std::clamp<std::size_t>(vertices.size() / VerticesWorthABitmap(graph), 1, ThreadCount()));
  const std::size_t grain = 1 + vertices.size() / (16 * marks.size());
  std::atomic<std::size_t> next = 0;
  ParallelFor(marks.size(), 1, [&](std::size_t marker) {
    Bitmap own(graph.vertex_count());
    own.Clear();
    for (std::size_t begin = 0; (begin = next.fetch_add(grain)) < vertices.size();) {
      ForEachRun(vertices.subspan(begin, grain), [&](const Vertex* first, const Vertex* last) {
        for (EdgeId e = graph.first_edge(*first), end = graph.end_edge(*last); e < end; ++e) {
          own.Set(graph.target(e));
        }
      });
    }
    marks[marker] = std::move(own);
  });
  for (std::size_t marker = 1; marker < marks.size(); ++marker) marks[0] |= marks[marker];
  return std::move(marks[0]);
}

// A breadth-first search. The layer after a wide one is listed in ascending order, so that its
// edges are read in sequence.
Bitmap ReachedFrom(const Graph& graph, Vertex start) {
  Bitmap reached(graph.vertex_count());
  reached.Clear();
  reached.Set(start);
  Array<Vertex> queue(graph.vertex_count() + 1);
  Vertex* end = queue.data();
  *end++ = start;
  const std::size_t wide = VerticesWorthABitmap(graph);
  for (const Vertex* begin = queue.data(); begin < end;) {
    const absl::Span<const Vertex> layer(begin, end - begin);
    begin = end;
    if (layer.size() < wide) {
      for (const Vertex u : layer) {
        for (const Vertex v : graph.successors(u)) {
          *end = v;
          end += !reached.Test(v);
          reached.Set(v);
        }
      }
      continue;
    }
    Bitmap marks = TargetsFrom(graph, layer);
    for (std::size_t w = 0; w < reached.words().size(); ++w) {
      std::uint64_t found = marks.words()[w] & ~reached.words()[w];
      reached.words()[w] |= found;
      for (; found != 0; found &= found - 1) *end++ = 64 * w + std::countr_zero(found);
    }
  }
  return reached;
}

}  // namespace eulerank
