#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

#include "base/array.h"

namespace eulerank {

// A bit for each index; they start uninitialised. Threads may write at once to different words.
class Bitmap {
 public:
  Bitmap() = default;
  explicit Bitmap(std::size_t size) : words_((size + 63) / 64) {}

  bool Test(std::size_t i) const { return words_[i / 64] >> (i % 64) & 1; }
  void Set(std::size_t i) { words_[i / 64] |= std::uint64_t{1} << (i % 64); }

  void operator|=(const Bitmap& other) {
    std::transform(words_.begin(), words_.end(), other.words_.begin(), words_.begin(),
                   std::bit_or());
  }

  // Word w holds the bits from 64 * w on, lowest first.
  Array<std::uint64_t>& words() { return words_; }

  void Clear() { std::ranges::fill(words_, 0); }

 private:
  Array<std::uint64_t> words_;
};

}  // namespace eulerank
