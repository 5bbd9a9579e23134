// The queue of a level-by-level search, expanded in parallel when a level is wide.
#pragma once

#include <array>

#include "absl/types/span.h"
#include "base/parallel.h"

namespace eulerank {

// Holds every item of the search in the order of levels. The order within a level depends on
// timing, so a caller must not let it reach a result.
class VisitQueue {
 public:
  using Item = std::uint32_t;

  // What Expand() hands to its visitor when one thread does the level.
  class Alone {
   public:
    explicit Alone(Item* end) : end_(end) {}
    void Push(Item item) { *end_++ = item; }
    Item* end() const { return end_; }

    // Changes `mark` from `unseen` to `seen`; true for the one caller that did.
    template <typename T>
    static bool Claim(T& mark, std::type_identity_t<T> unseen, std::type_identity_t<T> seen) {
      if (mark != unseen) return false;
      mark = seen;
      return true;
    }

   private:
    Item* end_;
  };

  // The same when several do.
  class Shared {
   public:
    explicit Shared(VisitQueue& queue) : queue_(queue) {}

    void Push(Item item) {
      buffer_[size_++] = item;
      if (size_ == buffer_.size()) Flush();
    }

    void Flush() {
      std::copy_n(buffer_.begin(), size_, queue_.items_.data() + AtomicAdd(queue_.size_, size_));
      size_ = 0;
    }

    template <typename T>
    static bool Claim(T& mark, std::type_identity_t<T> unseen, std::type_identity_t<T> seen) {
      return LoadRelaxed(mark) == unseen &&
             std::atomic_ref(mark).compare_exchange_strong(unseen, seen, std::memory_order_relaxed);
    }

   private:
    VisitQueue& queue_;
    std::array<Item, 1024> buffer_;
    std::size_t size_ = 0;
  };

  explicit VisitQueue(std::size_t capacity) : items_(capacity) {}

  void Clear() { level_begin_ = level_end_ = size_ = 0; }
  void Push(Item item) { items_[size_++] = item; }

  // Makes the items pushed since the last call the current level. False if there are none.
  bool NextLevel() {
    level_begin_ = std::exchange(level_end_, size_);
    return level_begin_ < level_end_;
  }

  absl::Span<const Item> level() const {
    return {items_.data() + level_begin_, level_end_ - level_begin_};
  }
  absl::Span<const Item> all() const { return {items_.data(), size_}; }

  // Calls visit(i, next) for i in [0, count), where `next` is an Alone or a Shared.
  template <typename Visit>
  void Gather(std::size_t count, std::size_t grain, const Visit& visit) {
    if (count <= grain || ThreadCount() == 1) {
      Alone next(items_.data() + size_);
      for (std::size_t i = 0; i < count; ++i) visit(i, next);
      size_ = next.end() - items_.data();
      return;
    }
    ParallelRanges(count, grain, [&](std::size_t begin, std::size_t end) {
      Shared next(*this);
      for (std::size_t i = begin; i < end; ++i) visit(i, next);
      next.Flush();
    });
  }

  // Calls visit(item, next) for the items of the current level.
  template <typename Visit>
  void Expand(const Visit& visit) {
    Gather(level().size(), kVertexGrain / 2,
           [items = level().data(), visit](std::size_t i, auto& next) { visit(items[i], next); });
  }

 private:
  Array<Item> items_;
  std::size_t level_begin_ = 0;
  std::size_t level_end_ = 0;
  std::size_t size_ = 0;
};

}  // namespace eulerank
