// What the words of a header say about their columns.
#pragma once

#include "io/rows.h"

namespace eulerank {

struct ColumnPair {
  std::size_t source = 0;
  std::size_t target = 1;

  bool Has(std::size_t column) const { return source == column || target == column; }
};

// "From Node Id" and "from_node_id" are one word.
std::string ColumnWord(std::string_view name);

std::optional<std::size_t> ColumnCalled(const Row& header, const std::string& name);

struct NamedPair {
  ColumnPair columns;

  // By source and target, or winner_id and loser_id; not by start and end, or winner_age and
  // loser_age, which only the data can confirm.
  bool certain = false;
};

// The pairs of columns that the row names as the two ends of something, the likeliest first.
std::vector<NamedPair> NamedPairs(const Row& header);
std::optional<ColumnPair> CertainPair(const Row& header);

enum class Meaning {
  kUnknown,
  kSource,
  kTarget,
  kHigher,  // a winner, a parent
  kLower,
  kSide,  // of a match, whoever won it
  kIndex,
  kWeight,
  kTime,
  kOtherAttribute,
};

Meaning MeaningOf(std::string_view column_name);

}  // namespace eulerank
