#include "graph/adjacency.h"

#include <algorithm>
#include <array>
#include <ranges>
#include <vector>

#include "base/parallel.h"

namespace eulerank {
namespace {

// A counting sort in two stages. Edges go first to the block of their head, and then each block
// sorts its own within the cache. No thread writes at random into another's memory.
class Transposition {
 public:
  explicit Transposition(const Adjacency& lists)
      : lists_(lists),
        blocks_(lists.vertex_count() / kBlock + 1),
        cursors_(std::min(ThreadCount(), 1 + lists.edges().size() / (4 * kLightGrain))),
        first_(blocks_ + 1),
        heads_(lists.edges().size()),
        result_{Array<EdgeId>(lists.offsets.size()), Array<Vertex>(lists.edges().size())} {}

  Adjacency Run() {
    ParallelFor(cursors_.size(), 1, [&](std::size_t range) { Count(range); });
    for (std::size_t block = 0; block < blocks_; ++block) {
      EdgeId& end = first_[block + 1] = first_[block];
      for (std::vector<EdgeId>& cursor : cursors_) end += std::exchange(cursor[block], end);
    }
    ParallelFor(cursors_.size(), 1, [&](std::size_t range) { SendToBlocks(range); });
    ParallelRanges(blocks_, 4, [&](std::size_t begin, std::size_t end) {
      ScratchVector<Vertex> tails;
      for (std::size_t block = begin; block < end; ++block) Sort(block, tails);
    });
    return std::move(result_);
  }

 private:
  static constexpr Vertex kBlock = 4096;

  // A range is a run of vertices with an equal part of the edges.
  Vertex RangeStart(std::size_t range) const {
    const std::uint64_t edge = lists_.edges().size() * range / cursors_.size();
    return std::ranges::lower_bound(lists_.offsets, edge) - lists_.offsets.begin();
  }

  void Count(std::size_t range) {
    std::vector<EdgeId> count(blocks_, 0);
    const EdgeId end = lists_.offsets[RangeStart(range + 1)];
    for (EdgeId e = lists_.offsets[RangeStart(range)]; e < end; ++e) {
      ++count[lists_.neighbours[e] / kBlock];
    }
    cursors_[range] = std::move(count);
  }

  void SendToBlocks(std::size_t range) {
    EdgeId* cursor = cursors_[range].data();
    for (Vertex u = RangeStart(range), end = RangeStart(range + 1); u < end; ++u) {
      for (const Vertex v : lists_.Of(u)) {
        const EdgeId place = cursor[v / kBlock]++;
        heads_[place] = v % kBlock;
        result_.neighbours[place] = u;
      }
    }
  }

  void Sort(std::size_t block, ScratchVector<Vertex>& tails) {
    const absl::Span<const std::uint16_t> heads(heads_.data() + first_[block],
                                                first_[block + 1] - first_[block]);
    const std::size_t size = std::min<std::size_t>(kBlock, result_.offsets.size() - block * kBlock);
    std::array<EdgeId, kBlock> next;
    std::fill_n(next.begin(), size, 0);
    for (const Vertex v : heads) ++next[v];
    std::exclusive_scan(next.begin(), next.begin() + size, &result_.offsets[block * kBlock],
                        first_[block]);
    std::copy_n(&result_.offsets[block * kBlock], size, next.begin());
    tails.resize(heads.size());
    std::copy_n(result_.neighbours.data() + first_[block], heads.size(), tails.data());
    for (std::size_t i = 0; i < heads.size(); ++i) result_.neighbours[next[heads[i]]++] = tails[i];
  }

  const Adjacency& lists_;
  std::size_t blocks_;
  std::vector<std::vector<EdgeId>> cursors_;  // by range and block: where its edges go
  std::vector<EdgeId> first_;                 // by block
  Array<std::uint16_t> heads_;                // within their blocks
  Adjacency result_;
};

// Whether an edge is wanted, and where a vertex's edges end, are coin tosses to the processor. So
// the edges go by in batches, with a branch on neither.
template <bool kInside>
Adjacency SuccessorsWhere(const Graph& graph, const EdgeSet& set) {
  constexpr EdgeId kBatch = 1024;
  const Vertex n = graph.vertex_count();
  const std::size_t batches = graph.edge_count() / kBatch + 1;
  const auto members_of = [&](std::size_t batch) {
    return absl::MakeConstSpan(set.data(), graph.edge_count()).subspan(batch * kBatch, kBatch);
  };
  Array<EdgeId> start(batches + 1);
  ParallelFor(batches, 256, [&](std::size_t batch) {
    std::uint16_t count = 0;
    for (const std::uint8_t is_member : members_of(batch)) count += (is_member != 0) == kInside;
    start[batch] = count;
  });
  CountsToOffsets(start);

  Adjacency lists{Array<EdgeId>(n + 1), Array<Vertex>(start[batches])};
  const Vertex* targets = n == 0 ? nullptr : graph.successors(0).data();
  ParallelRanges(batches, 64, [&](std::size_t begin, std::size_t end) {
    const auto starts_earlier = [&](Vertex v) { return graph.first_edge(v) < begin * kBatch; };
    Vertex v = *std::ranges::partition_point(std::views::iota(Vertex{0}, n + 1), starts_earlier);
    std::array<EdgeId, kBatch + 1> place;
    for (std::size_t batch = begin; batch < end; ++batch) {
      const EdgeId first = batch * kBatch;
      const std::uint8_t* is_member = members_of(batch).data();
      const Vertex* target = targets + first;
      Vertex* neighbours = lists.neighbours.data();
      std::size_t i = 0;
      const EdgeId last = start[batch + 1];
      for (EdgeId next = start[batch]; next < last; next += (is_member[i++] != 0) == kInside) {
        neighbours[next] = target[i];
        place[i] = next;
      }
      std::fill(place.begin() + i, place.end(), last);
      for (; v <= n && graph.first_edge(v) < first + kBatch; ++v) {
        lists.offsets[v] = place[graph.first_edge(v) - first];
      }
    }
  });
  return lists;
}

}  // namespace

Adjacency Successors(const Graph& graph, const EdgeSet& set, bool inside) {
  return inside ? SuccessorsWhere<true>(graph, set) : SuccessorsWhere<false>(graph, set);
}

Adjacency Transposed(const Adjacency& lists) { return Transposition(lists).Run(); }

}  // namespace eulerank
