// The few parallel primitives that the library is written in. All run on the caller's arena, and
// run small inputs inline, so one code path serves a three-vertex component and a giant one.
#pragma once

#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "base/arena.h"
#include "base/array.h"

namespace eulerank {

// How many items a task should have at least, by the work for each.
inline constexpr std::size_t kLightGrain = 16384;  // a few instructions
inline constexpr std::size_t kVertexGrain = 512;   // a look at a vertex's edges

inline std::size_t ThreadCount() {
  return SchedulerUse::lost ? 1 : tbb::this_task_arena::max_concurrency();
}

void RunRangesAsTasks(std::size_t count, std::size_t grain,
                      absl::FunctionRef<void(std::size_t, std::size_t)> body);

// Calls body(begin, end) on ranges that cover [0, count), or throws what one of the calls threw.
template <typename Body>
void ParallelRanges(std::size_t count, std::size_t grain, const Body& body) {
  if (count <= grain || ThreadCount() == 1) return body(std::size_t{0}, count);
  RunRangesAsTasks(count, grain, body);
}

template <typename Body>
void ParallelFor(std::size_t count, std::size_t grain, const Body& body) {
  ParallelRanges(count, grain, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) body(i);
  });
}

template <typename First, typename Second>
void ParallelInvoke(const First& first, const Second& second) {
  ParallelFor(2, 1, [&](std::size_t i) { i == 0 ? first() : second(); });
}

// The sum of term(i) over [0, count).
template <typename Term>
std::uint64_t ParallelSum(std::size_t count, std::size_t grain, const Term& term) {
  std::atomic<std::uint64_t> total = 0;
  ParallelRanges(count, grain, [&](std::size_t begin, std::size_t end) {
    std::uint64_t sum = 0;
    for (std::size_t i = begin; i < end; ++i) sum += term(i);
    total += sum;
  });
  return total;
}

template <typename T>
Array<T> FilledArray(std::size_t size, T value) {
  Array<T> array(size);
  ParallelRanges(size, 4 * kLightGrain, [&](std::size_t begin, std::size_t end) {
    std::fill(array.data() + begin, array.data() + end, value);
  });
  return array;
}

// Turns counts into offsets: each entry becomes the sum of those before it, and the last, whose
// own value is ignored, the total.
inline void CountsToOffsets(Array<std::uint32_t>& counts) {
  const auto scan = [&](std::size_t begin, std::size_t end, std::uint32_t sum) {
    for (std::size_t i = begin; i < end; ++i) sum += std::exchange(counts[i], sum);
    return sum;
  };
  const std::size_t count = counts.size() - 1;
  const std::size_t blocks = count / (4 * kLightGrain);
  if (blocks < 4 || ThreadCount() == 1) {
    counts[count] = scan(0, count, 0);
    return;
  }
  const auto start = [&](std::size_t block) { return count * block / blocks; };
  std::vector<std::uint32_t> sums(blocks + 1);
  ParallelFor(blocks, 1, [&](std::size_t b) {
    sums[b + 1] = std::accumulate(&counts[start(b)], &counts[start(b + 1)], 0U);
  });
  std::partial_sum(sums.begin(), sums.end(), sums.begin());
  ParallelFor(blocks, 1, [&](std::size_t b) { scan(start(b), start(b + 1), sums[b]); });
  counts[count] = sums.back();
}

// Access to memory that another task of the same loop may be writing.
template <typename T>
T LoadRelaxed(const T& value) {
  return std::atomic_ref(const_cast<T&>(value)).load(std::memory_order_relaxed);
}

template <typename T>
void StoreRelaxed(T& place, std::type_identity_t<T> value) {
  std::atomic_ref(place).store(value, std::memory_order_relaxed);
}

// Returns the value before.
template <typename T>
T AtomicAdd(T& place, std::type_identity_t<T> amount) {
  return std::atomic_ref(place).fetch_add(amount, std::memory_order_relaxed);
}

// True if it lowered `place`.
template <typename T>
bool AtomicMin(T& place, std::type_identity_t<T> value) {
  for (T seen = LoadRelaxed(place); value < seen;) {
    if (std::atomic_ref(place).compare_exchange_weak(seen, value, std::memory_order_relaxed)) {
      return true;
    }
  }
  return false;
}

}  // namespace eulerank
