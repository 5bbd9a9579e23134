// Building the network is a transposition, done as a two-level counting sort: edges go first to the
// block of their head, then each block sorts its own within the cache. No thread writes at random
// into another's memory, and the first level uses the block's own arcs as its buffer.
#include "solve/pd_u/network.h"

#include <array>
#include <limits>
#include <new>

namespace eulerank::pd_u {

class NetworkBuilder {
 public:
  NetworkBuilder(const Subgraph& graph, Network& network)
      : graph_(graph),
        network_(network),
        blocks_((graph.vertex_count() + kBlockSize - 1) / kBlockSize),
        shares_(network.lanes_.count()),
        cursors_(shares_),
        first_arc_(blocks_ + 1),
        first_letter_(blocks_ + 1),
        letters_(graph.edge_count()) {}

  void Build() {
    const Lanes& lanes = network_.lanes_;
    lanes.Run(network_.work(), [&](std::size_t share) { CountEdgesByBlock(share); });
    Allocate();
    lanes.Run(network_.work(), [&](std::size_t share) { SendEdgesToBlocks(share); });
    lanes.Run(network_.work(), [&](std::size_t lane) {
      ScratchVector<std::uint32_t> scratch;
      lanes.ForEachBlock(lane, [&](Vertex first, Vertex end) { SortBlock(first, end, scratch); });
    });
    lanes.Run(network_.work(), [&](std::size_t share) { WriteEdgesOut(share); });
  }

 private:
  // Blocks start on a cache line of open bits, and a window read at the end of one stays in it.
  static constexpr Arc kBlockAlignment = 512;
  static constexpr Arc kBlockPadding = 64;

  // A share is a run of vertices with an equal part of the edges.
  Vertex ShareStart(std::size_t share) const {
    const std::uint64_t edge = std::uint64_t{graph_.edge_count()} * share / shares_;
    return std::ranges::lower_bound(graph_.offsets, edge) - graph_.offsets.begin();
  }

  void CountEdgesByBlock(std::size_t share) {
    std::vector<EdgeId> count(blocks_, 0);
    const EdgeId end = graph_.offsets[ShareStart(share + 1)];
    for (EdgeId e = graph_.offsets[ShareStart(share)]; e < end; ++e) {
      ++count[graph_.targets[e] / kBlockSize];
    }
    cursors_[share] = std::move(count);
  }

  void Allocate() {
    const Vertex n = graph_.vertex_count();
    std::vector<std::uint64_t> weights(blocks_);
    EdgeId letters = 0;
    for (std::size_t block = 0; block < blocks_; ++block) {
      for (std::vector<EdgeId>& cursor : cursors_) letters += std::exchange(cursor[block], letters);
      first_letter_[block + 1] = letters;
      const Vertex first = block * kBlockSize;
      const Vertex end = std::min(first + kBlockSize, n);
      const Arc arcs = letters - first_letter_[block] + graph_.offsets[end] - graph_.offsets[first];
      const std::uint64_t padded =
          (std::uint64_t{first_arc_[block]} + arcs + kBlockPadding + kBlockAlignment - 1) /
          kBlockAlignment * kBlockAlignment;
      if (padded > std::numeric_limits<Arc>::max()) throw std::bad_alloc();
      first_arc_[block + 1] = padded;
      weights[block] = arcs + kArcsPerVertex * (end - first);
    }
    network_.lanes_.Deal(weights);
    network_.nodes = Array<Node>(n);
    network_.labels = Array<Label>(n);
    network_.heads_ = Array<std::uint32_t>(first_arc_.back());
    network_.twins_ = Array<std::uint32_t>(first_arc_.back());
    network_.open_ = Array<std::uint8_t>(first_arc_.back() / 8);
  }

  // An edge's letter names its head; its tail and its index there wait in the block's arcs.
  void SendEdgesToBlocks(std::size_t share) {
    std::vector<EdgeId> cursor = cursors_[share];
    for (Vertex u = ShareStart(share), end = ShareStart(share + 1); u < end; ++u) {
      std::uint32_t index = 0;
      for (const Vertex v : graph_.successors(u)) {
        const std::size_t block = v / kBlockSize;
        const EdgeId letter = cursor[block]++;
        const Arc arc = first_arc_[block] + letter - first_letter_[block];
        letters_[letter] = v;
        network_.heads_[arc] = u * 2 + 1;
        network_.twins_[arc] = index++;
      }
    }
  }

  // Lays out the block's vertices and their edges in, and answers each letter with its index.
  void SortBlock(Vertex first, Vertex end, ScratchVector<std::uint32_t>& scratch) {
    const std::size_t block = first / kBlockSize;
    const absl::Span<std::uint32_t> letters(letters_.data() + first_letter_[block],
                                            first_letter_[block + 1] - first_letter_[block]);
    Arc arc = first_arc_[block];
    scratch.assign(&network_.heads_[arc], &network_.heads_[arc] + letters.size());
    scratch.insert(scratch.end(), &network_.twins_[arc], &network_.twins_[arc] + letters.size());
    std::fill_n(&network_.open_[arc / 8], (first_arc_[block + 1] - arc) / 8, 0);

    std::array<std::uint32_t, kBlockSize> count{};
    for (const Vertex v : letters) ++count[v % kBlockSize];
    for (Vertex v = first; v < end; ++v) {
      const auto out = static_cast<std::uint32_t>(graph_.successors(v).size());
      const std::uint32_t in = std::exchange(count[v % kBlockSize], out);
      network_.nodes[v] = {arc, arc + out + in, arc, static_cast<std::int32_t>(out - in)};
      network_.labels[v] = 0;
      Open(arc, arc + out);
      arc += out + in;
    }
    for (std::size_t i = 0; i < letters.size(); ++i) {
      const Vertex v = letters[i];
      letters[i] = count[v % kBlockSize]++;
      const Arc place = network_.nodes[v].first + letters[i];
      network_.heads_[place] = scratch[i];
      network_.twins_[place] = scratch[letters.size() + i];
    }
  }

  // No later arc may be open yet.
  void Open(Arc arc, Arc end) {
    for (; arc < end; arc += Network::kWindow) {
      const std::uint64_t ones = (std::uint64_t{1} << std::min(end - arc, Network::kWindow)) - 1;
      const std::uint64_t bits = network_.open_[arc / 8] | ones << (arc % 8);
      std::memcpy(&network_.open_[arc / 8], &bits, sizeof bits);
    }
  }

  // Going through the edges in the same order as before finds the answers to their letters.
  void WriteEdgesOut(std::size_t share) {
    std::vector<EdgeId>& cursor = cursors_[share];
    for (Vertex u = ShareStart(share), end = ShareStart(share + 1); u < end; ++u) {
      Arc arc = network_.nodes[u].first;
      for (const Vertex v : graph_.successors(u)) {
        network_.heads_[arc] = v * 2;
        network_.twins_[arc++] = letters_[cursor[v / kBlockSize]++];
      }
    }
  }

  const Subgraph& graph_;
  Network& network_;
  std::size_t blocks_;
  std::size_t shares_;
  std::vector<std::vector<EdgeId>> cursors_;  // by share and block: where its letters go
  std::vector<Arc> first_arc_;
  std::vector<EdgeId> first_letter_;
  Array<std::uint32_t> letters_;
};

Network::Network(const Subgraph& graph)
    : work_(std::uint64_t{2} * graph.edge_count() + kArcsPerVertex * graph.vertex_count()),
      lanes_(graph.vertex_count(), work_) {
  NetworkBuilder(graph, *this).Build();
}

void Network::Mirror() {
  mirror_ = ~mirror_;
  lanes_.Run(vertex_count(), [this](std::size_t lane) {
    lanes_.ForEachBlock(lane, [this](Vertex first, Vertex end) {
      for (Vertex v = first; v < end; ++v) labels[v] = -(labels[v] & -kLevel);
      for (Vertex v = first; v < end; ++v) nodes[v].excess *= -1;
    });
  });
}

Array<std::uint8_t> Network::KeptEdges(const Subgraph& graph) const {
  Array<std::uint8_t> kept(graph.edge_count());
  const auto copy_bits = [&](Vertex u) {
    std::uint8_t* out = kept.data() + graph.offsets[u];
    const std::uint8_t* open = open_.data();
    const Arc end = nodes[u].first + graph.successors(u).size();
    for (Arc arc = nodes[u].first; arc < end; ++arc) *out++ = open[arc / 8] >> (arc % 8) & 1;
  };
  lanes_.Run(work_, [&](std::size_t lane) {
    lanes_.ForEachBlock(lane, [&](Vertex first, Vertex end) {
      for (Vertex u = first; u < end; ++u) copy_bits(u);
    });
  });
  return kept;
}

}  // namespace eulerank::pd_u
