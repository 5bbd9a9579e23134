// Loops that spare the processor a guess for each item. On a sparse graph, wrong guesses at
// branches cost more than the work between them.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "absl/types/span.h"

namespace eulerank {

// Calls visit(i) for each i in [begin, end) that passes the test. The tests run some way ahead.
template <typename Test, typename Visit>
void ForEachWhere(std::size_t begin, std::size_t end, const Test& test, const Visit& visit) {
  std::array<std::uint32_t, 256> passed;
  while (begin < end) {
    std::size_t count = 0;
    for (const std::size_t stop = std::min(end, begin + passed.size()); begin < stop; ++begin) {
      passed[count] = begin;
      count += test(begin);
    }
    for (std::size_t i = 0; i < count; ++i) visit(passed[i]);
  }
}

// Removes the items that fail the test.
template <typename Items, typename Test>
void KeepWhere(Items& items, const Test& test) {
  std::size_t count = 0;
  for (const auto item : items) {
    items[count] = item;
    count += test(item);
  }
  items.resize(count);
}

// Calls visit(first, last) for each run of consecutive numbers. The edges of such a run of vertices
// take one loop.
template <typename Visit>
void ForEachRun(absl::Span<const std::uint32_t> numbers, const Visit& visit) {
  for (const std::uint32_t* last = numbers.begin(); last < numbers.end(); ++last) {
    const std::uint32_t* first = last;
    while (last + 1 < numbers.end() && last[1] == *last + 1) ++last;
    visit(first, last);
  }
}

}  // namespace eulerank
