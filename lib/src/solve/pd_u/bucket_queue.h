#pragma once

#include <algorithm>
#include <vector>

#include "base/loops.h"
#include "solve/pd_u/network.h"

namespace eulerank::pd_u {

// Vertices by distance: in Dial's buckets by reduced cost, each sorted by hops when it is loaded.
class BucketQueue {
 public:
  // Past the current bucket.
  void Push(Length distance, Vertex v) {
    const std::size_t cost = CostOf(distance);
    end_ = std::max(end_, cost + 1);
    if (buckets_.size() < end_) buckets_.resize(end_);
    buckets_[cost].push_back({static_cast<std::uint32_t>(distance), v});
  }

  // Makes this bucket the current one, without the entries that distance_of(vertex) has overtaken.
  template <typename DistanceOf>
  void Load(Cost cost, const DistanceOf& distance_of) {
    current_.clear();
    cost_ = cost;
    next_ = 0;
    if (std::cmp_greater_equal(cost, end_)) return;
    current_.swap(buckets_[cost]);
    KeepWhere(current_,
              [&](Entry entry) { return distance_of(entry.vertex) == cost * kScale + entry.hops; });
    // They come in sorted runs, often just one.
    if (!std::ranges::is_sorted(current_, {}, &Entry::hops)) {
      std::ranges::stable_sort(current_, {}, &Entry::hops);
    }
  }

  // Of the current bucket; kNoLabel when it is empty.
  Length least() const {
    return next_ < current_.size() ? cost_ * kScale + current_[next_].hops : kNoLabel;
  }

  // Appends the vertices that are still at this distance.
  template <typename DistanceOf>
  void PopAll(Length distance, ScratchVector<Vertex>& list, const DistanceOf& distance_of) {
    std::size_t count = list.size();
    for (; least() == distance; ++next_) {
      list.push_back(0);
      list[count] = current_[next_].vertex;
      count += distance_of(list[count]) == distance;
    }
    list.resize(count);
  }

  void Clear() {
    current_.clear();
    for (; end_ > 0; --end_) buckets_[end_ - 1].clear();
  }

 private:
  struct Entry {
    std::uint32_t hops;
    Vertex vertex;
  };

  std::vector<ScratchVector<Entry>> buckets_;
  std::size_t end_ = 0;           // of the buckets in use
  ScratchVector<Entry> current_;  // by hops
  std::size_t next_ = 0;
  Cost cost_ = 0;  // of the current bucket
};

}  // namespace eulerank::pd_u
