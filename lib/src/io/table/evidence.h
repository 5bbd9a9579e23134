// What the rows of a table show about which two columns are the ends of edges.
//
// The ends draw on the same names, and seldom hold the same one in a row. A date, a row number or a
// relation shares no names with them. A weight may share small integers, but then meets them in a
// row as often as chance has it.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/types/span.h"
#include "io/rows.h"
#include "io/table/fields.h"
#include "io/table/header_words.h"

namespace eulerank {

struct Column {
  FieldKind kind = FieldKind::kMissing;  // of most values
  std::vector<std::uint32_t> names;      // for each row, numbered over the table; 0 if missing
  absl::flat_hash_map<std::uint32_t, std::size_t> counts;  // of each name
  std::vector<double> numbers;                             // its integers, sorted
  std::size_t filled = 0;
  bool rises = false;  // strictly, as row numbers do
  bool unix_times = false;

  bool distinct() const { return counts.size() == filled; }
};

struct PairFit {
  std::size_t shared = 0;  // names in both columns
  double overlap = 0;      // those, of the names in either
  std::size_t rows = 0;
  std::size_t loops = 0;    // rows with one name twice
  std::size_t repeats = 0;  // rows with the names of an earlier one
  double chance_loops = 0;  // if the columns were unrelated

  // A good part of the names in common, and few loops.
  bool LooksLikeEnds() const;
};

class Evidence {
 public:
  // `rows` must outlive it.
  explicit Evidence(absl::Span<const Row> rows);

  std::size_t width() const { return columns_.size(); }
  const Column& column(std::size_t c) const { return c < width() ? columns_[c] : absent_; }
  PairFit Fit(ColumnPair pair) const;

  // No vertex is a date or a fraction.
  bool MayHoldVertices(ColumnPair pair) const;

  // A few rows of a large graph share hardly a name, but their many integers cover the same range.
  bool SpreadAlike(ColumnPair pair) const;

  // Whether `rival` fits clearly better than `pair`.
  bool Beats(ColumnPair rival, ColumnPair pair) const;

  // Every pair that may hold vertices, the one that shares most names first.
  std::vector<ColumnPair> Candidates() const;

 private:
  struct Contest;

  bool WordsWin(const Contest& contest) const;
  bool IntegersWin(const Contest& contest) const;
  bool IsBookkeeping(std::size_t column, std::size_t beside) const;

  std::vector<Column> columns_;
  Column absent_;
};

}  // namespace eulerank
