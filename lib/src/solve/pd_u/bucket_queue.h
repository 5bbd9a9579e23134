#pragma once

#include <algorithm>
#include <vector>

#include "solve/pd_u/network.h"

namespace eulerank::pd_u {

// Vertices by distance: in Dial's buckets by reduced cost, each sorted by hops when it is opened.
class BucketQueue {
 public:
  // Past the open bucket.
  void Push(Label distance, Vertex v) {
    const std::size_t cost = PotentialOf(distance);
    end_ = std::max(end_, cost + 1);
    if (buckets_.size() < end_) buckets_.resize(end_);
    buckets_[cost].push_back({static_cast<std::uint32_t>(distance), v});
  }

  // Drops the entries that `distances` has overtaken.
  void Open(Level cost, const Array<Label>& distances) {
    open_.clear();
    cost_ = cost;
    if (std::cmp_greater_equal(cost, end_)) return;
    open_.swap(buckets_[cost]);
    std::erase_if(open_, [&](Entry e) { return distances[e.vertex] != cost * kLevel + e.hops; });
    std::ranges::sort(open_, std::greater(), &Entry::hops);
  }

  // Of the open bucket; kNoLabel when it is empty.
  Label least() const { return open_.empty() ? kNoLabel : cost_ * kLevel + open_.back().hops; }

  Vertex Pop() {
    const Vertex v = open_.back().vertex;
    open_.pop_back();
    return v;
  }

  void Clear() {
    open_.clear();
    for (; end_ > 0; --end_) buckets_[end_ - 1].clear();
  }

 private:
  struct Entry {
    std::uint32_t hops;
    Vertex vertex;
  };

  std::vector<ScratchVector<Entry>> buckets_;
  std::size_t end_ = 0;        // of the buckets in use
  ScratchVector<Entry> open_;  // the fewest hops last
  Level cost_ = 0;             // of the open bucket
};

}  // namespace eulerank::pd_u
