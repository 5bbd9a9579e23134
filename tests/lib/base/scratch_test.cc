#include <gtest/gtest.h>

#include "base/parallel.h"
#include "base/random.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

TEST(Scratch, NeverHandsOutTheSameMemoryTwiceWhicheverThreadFreesIt) {
  std::vector<Array<std::uint32_t>> arrays(64);
  for (std::uint32_t round = 0; round < ShortOrLong(8, 60); ++round) {
    ParallelFor(arrays.size(), 1, [&](std::uint32_t i) {
      Random random(round * arrays.size() + i);
      if (random.Chance(0.5)) return;
      // Now and then one that is larger than a slab.
      arrays[i] = Array<std::uint32_t>(round == i ? 9'000'000 : random.Below(200'000));
      std::ranges::fill(arrays[i], i);
    });
    for (std::uint32_t i = 0; i < arrays.size(); ++i) {
      ASSERT_EQ(std::ranges::count(arrays[i], i), arrays[i].size());
      if (arrays[i].size() > 200'000) arrays[i] = {};
    }
  }
}

}  // namespace
}  // namespace eulerank::test
