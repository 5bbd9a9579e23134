// A loop that reads far-apart memory waits for each item in turn, above all if what it reads
// decides where it writes next. These ask for the items in good time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>

namespace eulerank {

// Calls visit(item) for each item, and fetches address(item) some turns before. `visit` may
// overwrite the items up to its own.
template <typename Items, typename Address, typename Visit>
[[gnu::always_inline]] inline void ForEachFetched(const Items& items, const Address& address,
                                                  const Visit& visit) {
  constexpr std::size_t kAhead = 32;
  const auto* item = std::data(items);
  for (std::size_t i = 0, count = std::size(items); i < count; ++i) {
    __builtin_prefetch(address(item[std::min(i + kAhead, count - 1)]));
    visit(item[i]);
  }
}

}  // namespace eulerank
