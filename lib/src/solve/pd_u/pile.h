#pragma once

#include <vector>

#include "base/scratch.h"

namespace eulerank::pd_u {

// A collection in batches. Unlike one vector, it never holds two copies while it grows. Batches are
// used again.
template <typename T>
class Pile {
 public:
  ScratchVector<T>& top() { return top_; }
  bool empty() const { return top_.empty() && full_ == 0; }
  std::size_t size_estimate() const { return top_.size() + full_ * kBatchSize; }

  // The top batch, or a new one if `count` more items would overfill it.
  ScratchVector<T>& TopWithRoomFor(std::size_t count) {
    if (top_.size() + count <= kBatchSize) return top_;
    if (full_ == below_.size()) below_.emplace_back().reserve(kBatchSize);
    top_.swap(below_[full_++]);
    return top_;
  }

  void DropTop() {
    top_.clear();
    if (full_ > 0) top_.swap(below_[--full_]);
  }

 private:
  static constexpr std::size_t kBatchSize = 1 << 16;

  ScratchVector<T> top_;
  std::vector<ScratchVector<T>> below_;  // the full ones, then empty ones
  std::size_t full_ = 0;
};

}  // namespace eulerank::pd_u
