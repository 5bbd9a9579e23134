// A breadth-first search. On a wide level each thread marks targets, without testing, in a bitmap
// of its own; joining those gives the next level in ascending order, so its edges are read in
// sequence.
#include "graph/reach.h"

#include <bit>

#include "base/parallel.h"

namespace eulerank {
namespace {

class ReachSearch {
 public:
  explicit ReachSearch(const Graph& graph)
      : graph_(graph), reached_(graph.vertex_count()), queue_(graph.vertex_count() + 1) {
    reached_.Clear();
  }

  Bitmap Run(Vertex start) && {
    reached_.Set(start);
    queue_[size_++] = start;
    const double mean_degree = 1.0 * graph_.edge_count() / graph_.vertex_count();
    for (std::size_t begin = 0; begin < size_;) {
      const absl::Span<const Vertex> level(&queue_[begin], size_ - begin);
      begin = size_;
      // Each marker must have more edges than its bitmap has words.
      const auto edges = static_cast<std::size_t>(mean_degree * static_cast<double>(level.size()));
      const std::size_t markers = edges / (reached_.words().size() + kVertexGrain * 4);
      markers == 0 ? ExpandNarrow(level) : ExpandWide(level, std::min(markers, ThreadCount()));
    }
    return std::move(reached_);
  }

 private:
  void ExpandNarrow(absl::Span<const Vertex> level) {
    for (const Vertex u : level) {
      for (const Vertex v : graph_.successors(u)) {
        if (reached_.Test(v)) continue;
        reached_.Set(v);
        queue_[size_++] = v;
      }
    }
  }

  void ExpandWide(absl::Span<const Vertex> level, std::size_t markers) {
    while (marks_.size() < markers) marks_.emplace_back(graph_.vertex_count());
    const std::size_t grain = 1 + level.size() / (16 * markers);
    std::atomic<std::size_t> next = 0;
    ParallelFor(markers, 1, [&](std::size_t marker) {
      Bitmap& marks = marks_[marker];
      marks.Clear();
      for (std::size_t begin = 0; (begin = next.fetch_add(grain)) < level.size();) {
        for (const Vertex u : level.subspan(begin, grain)) {
          for (const Vertex v : graph_.successors(u)) marks.Set(v);
        }
      }
    });
    for (std::size_t w = 0; w < reached_.words().size(); ++w) {
      std::uint64_t found = 0;
      for (std::size_t marker = 0; marker < markers; ++marker) found |= marks_[marker].words()[w];
      found &= ~reached_.words()[w];
      reached_.words()[w] |= found;
      for (; found != 0; found &= found - 1) queue_[size_++] = 64 * w + std::countr_zero(found);
    }
  }

  const Graph& graph_;
  Bitmap reached_;
  std::vector<Bitmap> marks_;
  Array<Vertex> queue_;
  std::size_t size_ = 0;
};

}  // namespace

Bitmap ReachedFrom(const Graph& graph, Vertex start) { return ReachSearch(graph).Run(start); }

}  // namespace eulerank
