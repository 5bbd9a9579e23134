// Building the network is a transposition, done as a two-level counting sort: edges go first to the
// block of their head, then each block sorts its own within the cache. No thread writes at random
// into another's memory, and the first level uses the block's own arcs as its buffer.
// One thread with a small graph needs no first level, and comes to the same arcs.
#pragma once

#include <array>
#include <limits>
#include <new>

#include "solve/pd_u/network.h"

namespace eulerank::pd_u {

template <typename Capacity>
class NetworkBuilder {
 public:
  NetworkBuilder(const Subgraph& graph, Network<Capacity>& network)
      : graph_(graph),
        network_(network),
        blocks_((graph.vertex_count() + kBlockSize - 1) / kBlockSize),
        ranges_(network.shards_.count()),
        cursors_(ranges_),
        first_arc_(blocks_ + 1),
        first_entry_(blocks_ + 1),
        entries_(graph.edge_count()) {}

  void Build() {
    const Shards& shards = network_.shards_;
    shards.Run(network_.work(), [&](std::size_t range) { CountEdgesByBlock(range); });
    Allocate();
    if (network_.switches().direct_build && ranges_ == 1 &&
        network_.work() <= kMostWorkToBuildDirectly)
      return BuildDirectly();
    shards.Run(network_.work(), [&](std::size_t range) { SendEdgesToBlocks(range); });
    shards.Run(network_.work(), [&](std::size_t shard) {
      ScratchVector<std::uint32_t> scratch;
      shards.ForEachBlock(shard, [&](Vertex first, Vertex end) { SortBlock(first, end, scratch); });
    });
    shards.Run(network_.work(), [&](std::size_t range) { WriteEdgesOut(range); });
  }

 private:
  // Blocks start on a cache line of open bits, and a window read at the end of one stays in it.
  static constexpr Arc kBlockAlignment = 512;
  static constexpr Arc kBlockPadding = 64;

  // Each edge has one, in the block of its head. It first names that vertex, and then the edge's
  // place among the vertex's arcs, where that fits. More bits would set the peak of memory.
  using Entry = std::uint16_t;
  static constexpr std::uint32_t kPlaceTooFar = std::numeric_limits<Entry>::max();

  // Edges go to a block a line at a time, since on a large graph every write is to another page.
  struct Batch {
    std::array<Entry, kHeadsPerLine> entries;
    std::array<std::uint32_t, kHeadsPerLine> heads;
    std::array<std::uint32_t, kHeadsPerLine> twins;
  };

  // A range is a run of vertices with an equal part of the edges.
  Vertex RangeStart(std::size_t range) const {
    const std::uint64_t edge = std::uint64_t{graph_.edge_count()} * range / ranges_;
    return std::ranges::lower_bound(graph_.offsets, edge) - graph_.offsets.begin();
  }

  void CountEdgesByBlock(std::size_t range) {
    std::vector<EdgeId> count(blocks_, 0);
    const EdgeId end = graph_.offsets[RangeStart(range + 1)];
    for (EdgeId e = graph_.offsets[RangeStart(range)]; e < end; ++e) {
      ++count[graph_.targets[e] / kBlockSize];
    }
    cursors_[range] = std::move(count);
  }

  void Allocate() {
    const Vertex n = graph_.vertex_count();
    std::vector<std::uint64_t> work(blocks_);
    EdgeId entries = 0;
    for (std::size_t block = 0; block < blocks_; ++block) {
      for (std::vector<EdgeId>& cursor : cursors_) entries += std::exchange(cursor[block], entries);
      first_entry_[block + 1] = entries;
      const Vertex first = block * kBlockSize;
      const Vertex end = std::min(first + kBlockSize, n);
      const Arc arcs = entries - first_entry_[block] + graph_.offsets[end] - graph_.offsets[first];
      const std::uint64_t padded =
          (std::uint64_t{first_arc_[block]} + arcs + kBlockPadding + kBlockAlignment - 1) /
          kBlockAlignment * kBlockAlignment;
      if (padded > std::numeric_limits<Arc>::max()) throw std::bad_alloc();
      first_arc_[block + 1] = padded;
      work[block] = arcs + kArcsPerVertex * (end - first);
    }
    const Arc arcs = first_arc_.back();
    network_.shards_.Assign(work);
    network_.nodes = decltype(network_.nodes)(n);
    network_.heads_ = Array<std::uint32_t>(arcs);
    network_.twins_ = Array<std::uint32_t>(arcs);
    for (Array<std::uint8_t>& bits : network_.open_) bits = Array<std::uint8_t>(arcs / 8);
    if (!Network<Capacity>::kUnit) network_.residuals_ = decltype(network_.residuals_)(arcs);
  }

  void BuildDirectly() {
    Array<std::uint32_t> count = FilledArray<std::uint32_t>(graph_.vertex_count(), 0);
    for (const Vertex v : graph_.targets) ++count[v];
    network_.shards_.ForEachBlock(
        0, [&](Vertex first, Vertex end) { LayOut(first, end, &count[first]); });
    std::uint32_t* heads = network_.heads_.data();
    std::uint32_t* twins = network_.twins_.data();
    for (Vertex u = 0; u < graph_.vertex_count(); ++u) {
      const Arc first = network_.nodes[u].first;
      std::uint32_t place = 0;
      for (const Vertex v : graph_.successors(u)) {
        const Arc twin = network_.nodes[v].first + count[v];
        heads[first + place] = v * 2;
        twins[first + place] = count[v]++;
        heads[twin] = u * 2 + 1;
        twins[twin] = place;
        SetWeight(first + place, graph_.offsets[u] + place);
        ++place;
      }
    }
  }

  // Gives a block's vertices their arcs. Turns each one's count of edges in into the place of the
  // first.
  void LayOut(Vertex first, Vertex end, std::uint32_t* count) {
    Arc arc = first_arc_[first / kBlockSize];
    std::fill(&network_.open_[0][arc / 8],
              network_.open_[0].data() + first_arc_[first / kBlockSize + 1] / 8, 0);
    for (Vertex v = first; v < end; ++v) {
      const auto out = static_cast<std::uint32_t>(graph_.successors(v).size());
      const std::uint32_t in = std::exchange(count[v - first], out);
      network_.nodes[v] = {arc, arc + out + in, arc, static_cast<std::int32_t>(out - in)};
      Open(arc, arc + out);
      arc += out + in;
    }
  }

  void SetWeight([[maybe_unused]] Arc arc, [[maybe_unused]] EdgeId edge) {
    if constexpr (!Network<Capacity>::kUnit) {
      const auto weight = static_cast<Capacity>(graph_.weights[edge]);
      network_.residuals_[arc] = {weight, 0};
      network_.residuals_[network_.twin(arc)] = {0, weight};
    }
  }

  // An edge's tail, and its place there, wait in the arcs of its head's block.
  void SendEdgesToBlocks(std::size_t range) {
    Array<Batch> batches(blocks_);
    std::vector<EdgeId> sent(blocks_, 0);
    const auto write = [&](std::size_t block, EdgeId count) {
      const EdgeId entry = cursors_[range][block] + sent[block] - count;
      const Arc arc = first_arc_[block] + entry - first_entry_[block];
      std::copy_n(batches[block].entries.data(), count, entries_.data() + entry);
      std::copy_n(batches[block].heads.data(), count, network_.heads_.data() + arc);
      std::copy_n(batches[block].twins.data(), count, network_.twins_.data() + arc);
    };
    for (Vertex u = RangeStart(range), end = RangeStart(range + 1); u < end; ++u) {
      std::uint32_t place = 0;
      for (const Vertex v : graph_.successors(u)) {
        const std::size_t block = v / kBlockSize;
        const EdgeId i = sent[block]++ % kHeadsPerLine;
        batches[block].entries[i] = v % kBlockSize;
        batches[block].heads[i] = u * 2 + 1;
        batches[block].twins[i] = place++;
        if (i + 1 == kHeadsPerLine) write(block, kHeadsPerLine);
      }
    }
    for (std::size_t block = 0; block < blocks_; ++block) write(block, sent[block] % kHeadsPerLine);
  }

  // Lays out the block's vertices and their edges in.
  void SortBlock(Vertex first, Vertex end, ScratchVector<std::uint32_t>& scratch) {
    const std::size_t block = first / kBlockSize;
    const absl::Span<Entry> entries(entries_.data() + first_entry_[block],
                                    first_entry_[block + 1] - first_entry_[block]);
    std::uint32_t* heads = network_.heads_.data();
    std::uint32_t* twins = network_.twins_.data();
    auto* nodes = &network_.nodes[first];
    const Arc arc = first_arc_[block];
    scratch.resize(2 * entries.size());
    std::copy_n(twins + arc, entries.size(),
                std::copy_n(heads + arc, entries.size(), scratch.data()));

    std::array<std::uint32_t, kBlockSize> count{};
    for (const Entry v : entries) ++count[v];
    LayOut(first, end, count.data());
    for (std::size_t i = 0; i < entries.size(); ++i) {
      const Vertex v = entries[i];
      const std::uint32_t place = count[v]++;
      entries[i] = std::min(place, kPlaceTooFar);
      heads[nodes[v].first + place] = scratch[i];
      twins[nodes[v].first + place] = scratch[entries.size() + i];
    }
  }

  // No later arc may be open yet.
  void Open(Arc arc, Arc end) {
    constexpr Arc kWindow = Network<Capacity>::kWindow;
    for (; arc < end; arc += kWindow) {
      std::uint8_t* byte = &network_.open_[0][arc / 8];
      const std::uint64_t bits = *byte | network_.LowBits(std::min(end - arc, kWindow))
                                             << (arc % 8);
      std::memcpy(byte, &bits, sizeof bits);
    }
  }

  // Going through the edges in the same order as before finds their entries.
  void WriteEdgesOut(std::size_t range) {
    std::vector<EdgeId>& cursor = cursors_[range];
    std::uint32_t* heads = network_.heads_.data();
    std::uint32_t* twins = network_.twins_.data();
    for (Vertex u = RangeStart(range), end = RangeStart(range + 1); u < end; ++u) {
      const Arc first = network_.nodes[u].first;
      Arc arc = first;
      for (const Vertex v : graph_.successors(u)) {
        const Entry place = entries_[cursor[v / kBlockSize]++];
        heads[arc] = v * 2;
        twins[arc] = place != kPlaceTooFar ? place : FindPlace(v, u, arc - first);
        SetWeight(arc, graph_.offsets[u] + arc - first);
        ++arc;
      }
    }
  }

  // A vertex's edges in are in the order of their tails, and then of their places there.
  std::uint32_t FindPlace(Vertex head, Vertex tail, std::uint32_t place_at_tail) const {
    const auto& node = network_.nodes[head];
    const std::uint32_t* heads = &network_.heads_[node.first];
    const std::uint32_t found =
        std::lower_bound(heads + graph_.successors(head).size(), heads + node.degree(), tail * 2) -
        heads;
    return found + place_at_tail - network_.twins_[node.first + found];
  }

  const Subgraph& graph_;
  Network<Capacity>& network_;
  std::size_t blocks_;
  std::size_t ranges_;
  std::vector<std::vector<EdgeId>> cursors_;  // by range and block: where its entries go
  std::vector<Arc> first_arc_;
  std::vector<EdgeId> first_entry_;
  Array<Entry> entries_;
};

}  // namespace eulerank::pd_u
