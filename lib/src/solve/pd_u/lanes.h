// How pd-u shares one component among threads.
//
// Vertices are dealt to lanes in blocks, and only its lane ever writes a vertex's data. Work goes
// in supersteps: first every lane reads and posts messages, then every lane takes its messages and
// writes. Nothing is locked, cache lines stay with one core, and as long as the order of messages
// does not matter, neither does the number of lanes.
#pragma once

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "base/parallel.h"
#include "base/team.h"
#include "eulerank/graph.h"

namespace eulerank::pd_u {

inline constexpr Vertex kBlockSize = 512;

class Lanes {
 public:
  // As many lanes as there are threads and work for. They have no vertices before Deal().
  Lanes(Vertex vertex_count, std::uint64_t work);

  // Shares the blocks out in runs, with about the same weight for each lane.
  void Deal(absl::Span<const std::uint64_t> block_weights);

  std::size_t count() const { return team_.size(); }
  std::size_t owner(Vertex v) const { return owner_[v / kBlockSize]; }

  // Calls visit(first, end) for each of the lane's blocks of vertices.
  template <typename Visit>
  void ForEachBlock(std::size_t lane, const Visit& visit) const {
    for (const Vertex first : blocks_[lane]) visit(first, std::min(first + kBlockSize, vertices_));
  }

  // `work` is about the number of arcs that a step will touch.
  bool WorthThreads(std::uint64_t work) const { return count() > 1 && work >= kLeastSharedWork; }

  // Calls body(lane) for every lane.
  template <typename Body>
  void Run(std::uint64_t work, const Body& body) const {
    if (WorthThreads(work)) {
      team_.Run(body);
    } else {
      for (std::size_t lane = 0; lane < count(); ++lane) body(lane);
    }
  }

  // Before a step reads at random what other lanes have written: fetching it in sequence is several
  // times faster, provided that it fits in the cache and that the step is long enough to need it.
  template <typename T>
  void Preload(const Array<T>& shared, std::uint64_t work) const {
    constexpr std::size_t kCacheBytes = 1 << 20;
    if (count() == 1 || shared.size() * sizeof(T) > kCacheBytes || 2 * work < shared.size()) return;
    const volatile T* items = shared.data();
    for (std::size_t i = 0; i < shared.size(); i += 64 / sizeof(T)) static_cast<void>(+items[i]);
  }

 private:
  static constexpr std::uint64_t kLeastSharedWork = 4096;

  mutable Team team_;
  Vertex vertices_;
  std::vector<std::uint16_t> owner_;
  std::vector<ScratchVector<Vertex>> blocks_;
};

// Carries messages, each with a `vertex`, to the lanes that own those vertices.
template <typename Message>
class Mail {
  struct alignas(kCacheLine) Box {
    ScratchVector<Message> messages;
  };

 public:
  class Outbox {
   public:
    Outbox(const Lanes& lanes, Box* boxes) : lanes_(lanes), boxes_(boxes) {}
    void Post(const Message& message) const {
      boxes_[lanes_.owner(message.vertex)].messages.push_back(message);
    }

   private:
    const Lanes& lanes_;
    Box* boxes_;
  };

  explicit Mail(const Lanes& lanes) : lanes_(lanes), boxes_(lanes.count() * lanes.count()) {}

  // Calls send(lane, outbox) for every lane, and then for every lane receive(lane, messages) for
  // each batch of its mail and finish(lane).
  template <typename Send, typename Receive, typename Finish>
  void Superstep(std::uint64_t work, const Send& send, const Receive& receive,
                 const Finish& finish) {
    // On one thread all lanes share a row of boxes, so that small steps stay cheap with many lanes.
    const std::size_t lanes = lanes_.count();
    const std::size_t rows = lanes_.WorthThreads(work) ? lanes : 1;
    lanes_.Run(work, [&](std::size_t lane) {
      send(lane, Outbox(lanes_, &boxes_[rows == 1 ? 0 : lane * lanes]));
    });
    lanes_.Run(work, [&](std::size_t lane) {
      for (std::size_t row = 0; row < rows; ++row) {
        ScratchVector<Message>& messages = boxes_[row * lanes + lane].messages;
        receive(lane, absl::MakeConstSpan(messages));
        messages.clear();
      }
      finish(lane);
    });
  }

 private:
  const Lanes& lanes_;
  std::vector<Box> boxes_;  // by sender, then receiver
};

}  // namespace eulerank::pd_u
