// What the columns of a table hold, and which values they have in common.
#pragma once

#include <limits>
#include <vector>

#include "absl/types/span.h"
#include "io/table/fields.h"
#include "io/table/header_words.h"

namespace eulerank {

struct Column {
  FieldKind kind = FieldKind::kMissing;  // of most values
  std::vector<std::uint32_t> cells;      // for each row, its value's number; 0 if it is missing
  std::vector<std::uint32_t> values;     // the different ones, sorted
  std::size_t filled = 0;
  double least = std::numeric_limits<double>::infinity();  // a word counts as 0
  double most = -std::numeric_limits<double>::infinity();
  bool counts_rows = false;

  bool distinct() const { return values.size() == filled; }
  bool Has(std::uint32_t value) const { return std::ranges::binary_search(values, value); }
  bool Within(double from, double to) const { return filled > 0 && least >= from && most < to; }
  bool unix_times() const { return Within(3e8, 4e9) || Within(3e11, 4e12); }
};

struct Overlap {
  std::size_t shared = 0;  // values that are in both columns
  double share = 0;        // those, of the values in either
  double loops = 0;        // the share of the rows with one value in both

  bool IsPlain() const { return share >= 0.4 && loops <= 0.1; }
};

class Profile {
 public:
  explicit Profile(absl::Span<const Row> rows);

  std::size_t width() const { return columns_.size(); }
  const Column& operator[](std::size_t c) const { return c < width() ? columns_[c] : absent_; }
  std::vector<ColumnPair> Pairs() const;  // of alike columns
  Overlap OverlapOf(ColumnPair pair) const;

  // Row numbers and Unix times are each a kind of their own.
  bool AreAlike(ColumnPair pair) const;

  // The overlap's share, as far as it speaks for two columns of vertices. It is 0 for columns that
  // are unlike or hold dates or fractions, and for a column and its copy. Numbers coincide by
  // chance, so theirs counts only from a fifth.
  double Sharing(ColumnPair pair) const;

 private:
  std::vector<Column> columns_;
  Column absent_;
};

}  // namespace eulerank
