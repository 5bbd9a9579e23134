#pragma once

#include <algorithm>
#include <vector>

#include "base/loops.h"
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

  // Drops the entries that distance_of(vertex) has overtaken.
  template <typename DistanceOf>
  void Open(Level cost, const DistanceOf& distance_of) {
    open_.clear();
    cost_ = cost;
    next_ = 0;
    if (std::cmp_greater_equal(cost, end_)) return;
    open_.swap(buckets_[cost]);
    KeepWhere(open_,
              [&](Entry entry) { return distance_of(entry.vertex) == cost * kLevel + entry.hops; });
    // They come in sorted runs, often just one.
    if (!std::ranges::is_sorted(open_, {}, &Entry::hops)) {
      std::ranges::stable_sort(open_, {}, &Entry::hops);
    }
  }

  // Of the open bucket; kNoLabel when it is empty.
  Label least() const {
    return next_ < open_.size() ? cost_ * kLevel + open_[next_].hops : kNoLabel;
  }

  // Appends the vertices that are still at this distance.
  template <typename DistanceOf>
  void PopAll(Label distance, ScratchVector<Vertex>& list, const DistanceOf& distance_of) {
    std::size_t count = list.size();
    for (; least() == distance; ++next_) {
      list.push_back(0);
      list[count] = open_[next_].vertex;
      count += distance_of(list[count]) == distance;
    }
    list.resize(count);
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
  ScratchVector<Entry> open_;  // by hops
  std::size_t next_ = 0;
  Level cost_ = 0;  // of the open bucket
};

}  // namespace eulerank::pd_u
