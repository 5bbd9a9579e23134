// The fast path: rows that start with two plain integers.
#pragma once

#include <optional>
#include <string_view>

#include "io/edge_collector.h"

namespace eulerank {

// This many readable bytes must follow the text, the first of them '\n'.
inline constexpr std::size_t kTextPadding = 16;

struct IntegerPairs {
  EdgeBlock edges;
  std::uint64_t lines = 0;
  ValueTally values;
};

// None if any line is of another kind, or has a number outside [least, most]: the general reader
// then takes the whole text, and finds the words for what is wrong. `value_column` counts from 0,
// and is 0 if there is none.
std::optional<IntegerPairs> ParseIntegerPairs(std::string_view text, char delimiter, Key least,
                                              Key most, std::size_t value_column);

}  // namespace eulerank
