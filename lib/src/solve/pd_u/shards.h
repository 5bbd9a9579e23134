// How pd-u shares one component among threads: in the supersteps of Valiant, "A bridging model for
// parallel computation" (1990).
//
// Vertices are assigned to shards in blocks, and only its shard writes a vertex's data. In each
// superstep, first every shard reads and posts messages, then every shard takes its messages and
// writes. Nothing is locked, cache lines stay with one core, and as long as the order of messages
// does not matter, neither does the number of shards.
#pragma once

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "base/parallel.h"
#include "base/team.h"
#include "eulerank/graph.h"
#include "solve/pd_u/tuning.h"

namespace eulerank::pd_u {

class Shards {
 public:
  // As many shards as there are threads and work for. They have no vertices before Assign().
  Shards(Vertex vertex_count, std::uint64_t work);

  // Shares the blocks out in runs, with about the same work for each shard.
  void Assign(absl::Span<const std::uint64_t> block_work);

  std::size_t count() const { return team_.size(); }
  std::size_t owner(Vertex v) const { return owner_[v / kBlockSize]; }

  // Calls visit(first, end) for each of the shard's blocks of vertices.
  template <typename Visit>
  void ForEachBlock(std::size_t shard, const Visit& visit) const {
    for (const Vertex first : blocks_[shard]) visit(first, std::min(first + kBlockSize, vertices_));
  }

  // Appends those of the shard's vertices that pass the test, without a branch on it.
  template <typename Test>
  void AppendVertices(std::size_t shard, ScratchVector<Vertex>& list, const Test& test) const {
    ForEachBlock(shard, [&](Vertex first, Vertex end) {
      std::size_t count = list.size();
      list.resize(count + end - first);
      for (Vertex v = first, *items = list.data(); v < end; ++v) {
        items[count] = v;
        count += test(v);
      }
      list.resize(count);
    });
  }

  // `work` is about the number of arcs that a step will touch.
  bool WorthThreads(std::uint64_t work) const { return count() > 1 && work >= kLeastSharedWork; }

  // Calls body(shard) for every shard.
  template <typename Body>
  void Run(std::uint64_t work, const Body& body) const {
    if (WorthThreads(work)) {
      team_.Run(body);
    } else {
      for (std::size_t shard = 0; shard < count(); ++shard) body(shard);
    }
  }

  // Calls visit(v) for every vertex, in its own shard.
  template <typename Visit>
  void ForEachVertex(std::uint64_t work, const Visit& visit) const {
    Run(work, [&](std::size_t shard) {
      ForEachBlock(shard, [&](Vertex first, Vertex end) {
        for (Vertex v = first; v < end; ++v) visit(v);
      });
    });
  }

 private:
  mutable Team team_;
  Vertex vertices_;
  std::vector<std::uint16_t> owner_;
  std::vector<ScratchVector<Vertex>> blocks_;
};

// Carries messages, each with a `vertex`, to the shards that own those vertices.
template <typename Message>
class Exchange {
  struct alignas(kCacheLine) Box {
    ScratchVector<Message> messages;
  };

 public:
  class Outbox {
   public:
    Outbox(const Shards& shards, Box* boxes) : shards_(shards), boxes_(boxes) {}
    void Post(const Message& message) const {
      boxes_[shards_.owner(message.vertex)].messages.push_back(message);
    }

   private:
    const Shards& shards_;
    Box* boxes_;
  };

  explicit Exchange(const Shards& shards)
      : shards_(shards), boxes_(shards.count() * shards.count()) {}

  // Calls send(shard, outbox) for every shard, and then for every shard receive(shard, messages)
  // for each batch of its messages and finish(shard).
  template <typename Send, typename Receive, typename Finish>
  void Superstep(std::uint64_t work, const Send& send, const Receive& receive,
                 const Finish& finish) {
    // On one thread all shards share a row of boxes, so that small steps stay cheap with many
    // shards.
    const std::size_t shards = shards_.count();
    const std::size_t rows = shards_.WorthThreads(work) ? shards : 1;
    shards_.Run(work, [&](std::size_t shard) {
      send(shard, Outbox(shards_, &boxes_[rows == 1 ? 0 : shard * shards]));
    });
    shards_.Run(work, [&](std::size_t shard) {
      for (std::size_t row = 0; row < rows; ++row) {
        ScratchVector<Message>& messages = boxes_[row * shards + shard].messages;
        receive(shard, absl::MakeConstSpan(messages));
        messages.clear();
      }
      finish(shard);
    });
  }

 private:
  const Shards& shards_;
  std::vector<Box> boxes_;  // by sender, then receiver
};

}  // namespace eulerank::pd_u
