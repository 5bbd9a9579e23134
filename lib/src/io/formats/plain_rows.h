// The fast path: rows that start with two plain integers, or with two ordinary names.
#pragma once

#include "io/edge_collector.h"

namespace eulerank {

// This many readable bytes must follow the text, the first of them '\n'.
inline constexpr std::size_t kTextPadding = 16;

struct PlainForm {
  bool names = false;  // else integers in [least, most]
  bool weighted = false;
  Key least = 0;
  Key most = kFirstNameKey - 1;
  std::size_t value_column = 0;  // from 0; 0 if there is none
  std::size_t most_fields = 0;   // 0 for any number
  std::string_view header = {};  // the first column's name, which no row may start with
};

// None if any line is of another kind: the general reader then takes the whole text, and finds the
// words for what is wrong.
std::optional<EdgeBatch> ParsePlainRows(std::string_view text, char delimiter,
                                        const PlainForm& form);

}  // namespace eulerank
