// Positions lie about evenly along their line, so they can be sorted in about linear time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <numeric>

#include "absl/types/span.h"
#include "base/scratch.h"

namespace eulerank::cut {

// For items that have a `position`. Equal ones keep their order.
template <typename Item>
class PositionSorter {
 public:
  void Sort(absl::Span<Item> items) {
    Distribute(items);
    for (std::size_t i = 1; i < items.size(); ++i) {
      const Item item = items[i];
      std::size_t place = i;
      for (; place > 0 && items[place - 1].position > item.position; --place)
        items[place] = items[place - 1];
      items[place] = item;
    }
  }

 private:
  static constexpr std::size_t kFew = 8;

  // Leaves each item a few places from its own.
  void Distribute(absl::Span<Item> items) {  // NOLINT(misc-no-recursion): 21 deep at most
    if (items.size() <= kFew) return;
    std::int64_t low = items[0].position;
    std::int64_t high = low;
    for (const Item& item : items) {
      low = std::min(low, item.position);
      high = std::max(high, item.position);
    }
    if (low == high) return;
    const int shift = std::bit_width(static_cast<std::uint64_t>(high - low) / (2 * items.size()));
    const auto bucket = [=](const Item& item) { return (item.position - low) >> shift; };
    starts_.assign(((high - low) >> shift) + 2, 0);
    std::uint32_t fullest = 0;
    for (const Item& item : items) fullest = std::max(fullest, ++starts_[bucket(item) + 1]);
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    copy_.assign(items.begin(), items.end());
    for (const Item& item : copy_) items[starts_[bucket(item)]++] = item;
    if (fullest <= kFew) return;
    for (std::size_t begin = 0, end = 0; begin < items.size(); begin = end) {
      while (end < items.size() && bucket(items[end]) == bucket(items[begin])) ++end;
      if (end - begin > kFew) Distribute(items.subspan(begin, end - begin));
    }
  }

  ScratchVector<std::uint32_t> starts_;
  ScratchVector<Item> copy_;
};

}  // namespace eulerank::cut
