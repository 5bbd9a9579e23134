// Recognises an adjacency matrix, and finds its labels.
#pragma once

#include "io/table/sample.h"

namespace eulerank {

inline constexpr std::size_t kMaxMatrixOrder = 30'000;

enum class MatrixVerdict {
  kMatrix,
  kDoubtful,      // not square, but zeros fill it and stand where an edge's ends would
  kAlsoEdgeList,  // small and square, and read as an edge list
  kEdgeList,
};

struct MatrixShape {
  std::size_t columns = 0;                 // of entries
  std::size_t order = 0;                   // those that are vertices; the rest are sums
  std::vector<std::string> column_labels;  // empty if there are none
  bool row_labels = false;
  bool by_label = false;    // rows and columns are matched by their labels, not by their places
  bool crosstable = false;  // as in chess: named rows, numbered columns, and then sums
  Row first_row;            // of entries

  MatrixVerdict verdict = MatrixVerdict::kEdgeList;
};

// None unless the rows hold entries alone. `sample` may be of the `whole` file.
std::optional<MatrixShape> FindMatrixShape(const TableSample& sample, bool whole);
MatrixVerdict JudgeAsMatrix(const TableSample& sample, bool whole);

// The margin that spreadsheets and pandas add.
bool IsTotalLabel(std::string_view label);

// Whether the entry is such a margin of others that add up to `sum`, but for rounding.
bool IsSum(double entry, double sum);

// A number, ½, TRUE or FALSE.
std::optional<double> EntryValue(std::string_view field);

// The entry as a weight: a number as it stands, and 5e-1 or 1 for the others.
std::string_view EntryText(std::string_view field);

// Empty, NA or a dash; on the diagonal also a cross.
bool IsBlankEntry(std::string_view field, bool on_diagonal);

// R turns "Ann Lee" into Ann.Lee and 7 into X7 above a column, but not before a row.
std::string LooseLabel(const std::string& label);

}  // namespace eulerank
