// Recognises an adjacency matrix, and finds its labels.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/table/sample.h"

namespace eulerank {

inline constexpr std::size_t kMaxMatrixOrder = 30'000;

struct MatrixShape {
  char delimiter = kBlanks;
  std::size_t columns = 0;                 // of entries
  std::vector<std::string> column_labels;  // empty if there are none
  bool row_labels = false;
  bool by_label = false;  // rows and columns are matched by their labels, not by their places

  // Where the rows of entries start.
  std::size_t first_byte = 0;
  std::uint64_t first_line = 1;

  enum class Verdict {
    kMatrix,
    kAlsoEdgeList,  // small and square, and read as an edge list
    kEdgeList,
  };
  Verdict verdict = Verdict::kEdgeList;
};

// None unless the rows hold entries alone. `sample` is of `start`, which may be the `whole` file.
std::optional<MatrixShape> FindMatrixShape(std::string_view start, bool whole,
                                           const TableSample& sample);

// Whether zeros fill the table as they do a matrix, and stand where an edge's ends would.
bool HasMatrixOfZeros(const TableSample& sample);

// A number, TRUE or FALSE.
std::optional<double> EntryValue(std::string_view field);

// Empty, NA or a dash; on the diagonal also a cross.
bool IsBlankEntry(std::string_view field, bool on_diagonal);

// R turns "Ann Lee" into Ann.Lee and 7 into X7 above a column, but not before a row.
std::string LooseLabel(const std::string& label);

}  // namespace eulerank
