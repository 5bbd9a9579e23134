#pragma once

#include <limits>
#include <utility>

#include "solve/pd_u/network.h"

namespace eulerank::pd_u {

// The state of Dijkstra's search by reduced cost from one end of an arc, in Dial's buckets.
// Starting it again costs no more than the last search did.
class SearchSide {
 public:
  static constexpr Cost kUnreached = 1 << 29;

  explicit SearchSide(Vertex vertex_count)
      : marks_(FilledArray(vertex_count, Mark{kUnreached, 0})) {}

  void Start(Vertex root) {
    for (const Vertex v : within_) marks_[v].distance = kUnreached;
    for (const Entry& entry : later_) {
      first_later_[entry.distance] = kNoEntry;
      marks_[entry.vertex].distance = kUnreached;
    }
    later_.clear();
    within_.assign(1, root);
    marks_[root].distance = radius_ = 0;
    next_ = waiting_ = work = 0;
  }

  Cost radius() const { return radius_; }
  Cost distance(Vertex v) const { return marks_[v].distance; }
  Arc reached_over(Vertex v) const { return marks_[v].arc; }
  absl::Span<const Vertex> settled() const { return {within_.data(), next_}; }

  void Reach(Vertex v, Cost distance, Arc over) {
    marks_[v] = {distance, over};
    if (distance == radius_) return within_.push_back(v);
    const auto bucket = static_cast<std::size_t>(distance);
    if (first_later_.size() <= bucket) first_later_.resize(2 * bucket, kNoEntry);
    later_.push_back({v, distance, std::exchange(first_later_[bucket], later_.size())});
    ++waiting_;
  }

  // Widens the radius to the nearest vertex that is not settled, but not past `limit`. False if it
  // has come to that.
  bool Advance(Cost limit) {
    while (next_ == within_.size() && radius_ < limit) {
      radius_ = waiting_ == 0 ? limit : radius_ + 1;
      if (radius_ == limit) break;
      ++work;
      for (auto i = first_later_[radius_]; i != kNoEntry; i = later_[i].next, --waiting_) {
        if (distance(later_[i].vertex) == radius_) within_.push_back(later_[i].vertex);
      }
    }
    return radius_ < limit;
  }

  // After an Advance() that returned true.
  Vertex nearest() const { return within_[next_]; }
  Vertex SettleNearest() { return within_[next_++]; }

  std::uint64_t work = 0;

 private:
  static constexpr std::uint32_t kNoEntry = std::numeric_limits<std::uint32_t>::max();

  struct Mark {
    Cost distance;
    Arc arc;  // at the vertex that it was reached from
  };

  struct Entry {
    Vertex vertex;
    Cost distance;
    std::uint32_t next;  // in its bucket
  };

  Array<Mark> marks_;
  ScratchVector<Vertex> within_;  // all within the radius; those before next_ are settled
  std::size_t next_ = 0;
  ScratchVector<Entry> later_;
  ScratchVector<std::uint32_t> first_later_;  // by distance
  std::size_t waiting_ = 0;                   // entries beyond the radius
  Cost radius_ = 0;
};

}  // namespace eulerank::pd_u
