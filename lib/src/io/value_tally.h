// The values that a file gives its edges. Unless they are asked for as weights, they are only
// counted, for the summary.
#pragma once

#include <cstdint>
#include <string_view>

namespace eulerank {

struct ValueTally {
  bool any = false;  // other than 1
  std::uint64_t zeros = 0;
  std::uint64_t negatives = 0;

  // What is no number does not count.
  void Count(std::string_view value);

  void operator+=(const ValueTally& other) {
    any = any || other.any;
    zeros += other.zeros;
    negatives += other.negatives;
  }
};

}  // namespace eulerank
