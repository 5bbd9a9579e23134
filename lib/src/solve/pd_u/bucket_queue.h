#pragma once

#include <functional>
#include <queue>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "solve/pd_u/network.h"

namespace eulerank::pd_u {

// Vertices by distance, for distances that are few but far apart. Buckets are used again.
class BucketQueue {
 public:
  void Push(Label distance, Vertex v) {
    const auto [entry, is_new] = bucket_at_.try_emplace(distance);
    if (is_new) {
      distances_.push(distance);
      if (!spare_.empty()) {
        entry->second = std::move(spare_.back());
        spare_.pop_back();
      }
    }
    entry->second.push_back(v);
  }

  // kNoLabel when empty.
  Label least() const { return distances_.empty() ? kNoLabel : distances_.top(); }

  // Calls visit(v) for the vertices at least(), and removes them.
  template <typename Visit>
  void PopLeast(const Visit& visit) {
    const auto entry = bucket_at_.find(least());
    for (const Vertex v : entry->second) visit(v);
    entry->second.clear();
    spare_.push_back(std::move(entry->second));
    bucket_at_.erase(entry);
    distances_.pop();
  }

  void Clear() {
    while (!distances_.empty()) PopLeast([](Vertex) {});
  }

 private:
  absl::flat_hash_map<Label, ScratchVector<Vertex>> bucket_at_;
  std::priority_queue<Label, std::vector<Label>, std::greater<>> distances_;
  std::vector<ScratchVector<Vertex>> spare_;
};

}  // namespace eulerank::pd_u
