// Kahn's topological sort, a layer at a time. The order within a layer depends on the threads.
#pragma once

#include <algorithm>
#include <array>
#include <type_traits>

#include "absl/types/span.h"
#include "base/parallel.h"
#include "eulerank/graph.h"

namespace eulerank {

// Calls body(begin, end, is_shared) on ranges that cover [0, count). The last is a
// std::bool_constant, so that one thread alone can do without atomic writes.
template <typename Body>
void ForEachShare(std::size_t count, std::size_t grain, const Body& body) {
  if (count <= grain || ThreadCount() == 1) return body(std::size_t{0}, count, std::false_type());
  ParallelRanges(count, grain,
                 [&](std::size_t begin, std::size_t end) { body(begin, end, std::true_type()); });
}

// Returns the count before.
inline EdgeId AddTo(EdgeId& count, EdgeId amount, bool is_shared) {
  return is_shared ? AtomicAdd(count, amount) : std::exchange(count, count + amount);
}

class TopologicalQueue {
 public:
  // One thread's way to the queue.
  template <bool kShared>
  class Writer {
   public:
    static constexpr bool kIsShared = kShared;

    explicit Writer(TopologicalQueue& queue) : queue_(queue) {}
    Writer(const Writer&) = delete;
    Writer& operator=(const Writer&) = delete;
    ~Writer() { Flush(); }

    void AddIf(bool is_ready, Vertex v) {
      ready_[count_] = v;
      count_ += is_ready;
      if (count_ == ready_.size()) Flush();
    }

    // If the edge counts, v waits for one fewer.
    void Release(Vertex v, bool counts = true) {
      if (kShared && !counts) return;
      const EdgeId before = AddTo(queue_.waiting_[v], -EdgeId{counts}, kShared);
      AddIf(std::min(counts, before == 1), v);
    }

   private:
    void Flush() {
      const auto count = static_cast<Vertex>(std::exchange(count_, 0));
      std::copy_n(ready_.data(), count, queue_.order_.data() + AddTo(queue_.size_, count, kShared));
    }

    TopologicalQueue& queue_;
    std::array<Vertex, 256> ready_;
    std::size_t count_ = 0;
  };

  // `waiting` counts the edges into each vertex. An entry is free for other use once it is 0.
  TopologicalQueue(EdgeId* waiting, std::size_t most_vertices)
      : waiting_(waiting), order_(most_vertices) {}

  // Calls visit(begin, end, writer) on ranges that cover [0, count).
  template <typename Visit>
  void Fill(std::size_t count, std::size_t grain, const Visit& visit) {
    ForEachShare(count, grain, [&](std::size_t begin, std::size_t end, auto is_shared) {
      Writer<is_shared> writer(*this);
      visit(begin, end, writer);
    });
  }

  // The vertices that have come since the last call.
  absl::Span<const Vertex> NextLayer() {
    const Vertex first = std::exchange(taken_, size_);
    return {order_.data() + first, size_ - first};
  }

  Vertex size() const { return size_; }

 private:
  EdgeId* waiting_;
  Array<Vertex> order_;
  Vertex taken_ = 0;
  Vertex size_ = 0;
};

}  // namespace eulerank
