#include "matrix_sides.h"

#include <cmath>

#include "io/name_checks.h"
#include "io/table/matrix_labels.h"
#include "io/table/matrix_shape.h"

namespace eulerank::python {
namespace {

// Whether each line of `across` ends, at the last line of `along`, in the sum of its other entries.
bool EndsInSums(const Side& along, const Side& across, const WeightReader& entries) {
  if (along.labels.size() < 3) return false;
  std::vector<double> last(across.labels.size());
  std::vector<double> others(last.size());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const double entry = entries.Unchecked(i);
    if (std::isnan(entry)) continue;  // a cross on the diagonal; anything else is refused later
    (along.places(i) + 1 == along.labels.size() ? last : others)[across.places(i)] += entry;
  }
  return std::ranges::count_if(last, [](double sum) { return sum != 0; }) > 1 &&
         std::ranges::equal(last, others, IsSum);
}

class SideMatcher {
 public:
  SideMatcher(Side& rows, Side& columns, const WeightReader& entries)
      : rows_(rows),
        columns_(columns),
        row_sums_(EndsInSums(rows, columns, entries)),
        column_sums_(EndsInSums(columns, rows, entries)) {}

  std::vector<std::size_t> Match(bool is_crosstab, Remarks& remarks) {
    TakeOffMargins(is_crosstab, remarks);
    if (rows_.labels.empty() || columns_.labels.empty())
      Refuse(0, "the matrix has nothing but its margins");
    MatrixLabels labels(columns_.labels.size());
    for (const std::string& label : columns_.labels) Require(labels.AddColumn(label, !is_crosstab));
    // A column is for the row of its very label, before any that R would have altered to it.
    std::vector<Vertex> vertex_of_row(rows_.labels.size());
    for (const bool exact : {true, false}) {
      for (std::size_t r = 0; r < vertex_of_row.size(); ++r) {
        if (labels.HasColumn(rows_.labels[r]) != exact) continue;
        const std::optional<Vertex> vertex = labels.AddRow(rows_.labels[r]);
        Require(vertex.has_value());
        vertex_of_row[r] = vertex.value_or(0);
      }
    }
    WarnOfLabels(labels.OneSided(), is_crosstab, remarks);
    return NumberRowsFirst(vertex_of_row, labels.names().size());
  }

 private:
  static void Require(bool is_new) {
    if (!is_new) Refuse(0, "the adjacency matrix has a label twice");
  }

  // As in a file, the label tells. But in a crosstab, a vertex called "all" may be on one side
  // only.
  void TakeOffMargins(bool is_crosstab, Remarks& remarks) {
    const std::string row = rows_.labels.back();
    const std::string column = columns_.labels.back();
    const bool both_sum = row == column && row_sums_ && column_sums_;
    const bool both_usual = row == column && IsOneOf(row, {"All", "Total"});
    if (is_crosstab && both_usual && !both_sum) {
      Refuse(0, "the matrix ends in a row and a column ", Excerpt(row),
             ": if those are margins, pass it.iloc[:-1, :-1], and if not, rename them");
    }
    const auto is_margin = [&](const std::string& label, bool sums, const Side& other) {
      return IsTotalLabel(label) && (sums || !is_crosstab) &&
             (both_sum || both_usual || std::ranges::count(other.labels, label) == 0);
    };
    const bool row_goes = is_margin(row, row_sums_, columns_);
    const bool column_goes = is_margin(column, column_sums_, rows_);
    if ((row_goes && !row_sums_) || (column_goes && !column_sums_)) {
      remarks.Warn(Excerpt(row_goes && !row_sums_ ? row : column),
                   " is skipped as a margin, though it does not hold the sums: if it is a vertex, "
                   "rename it");
    }
    if (row_goes) rows_.labels.pop_back();
    if (column_goes) columns_.labels.pop_back();
    row_sums_ &= !row_goes;
    column_sums_ &= !column_goes;
  }

  void WarnOfLabels(const Texts& one_sided, bool is_crosstab, Remarks& remarks) const {
    const auto may_be_margin = [&](const std::string& label, bool sums) {
      return (sums || IsTotalLabel(label)) && std::ranges::count(one_sided, label) > 0;
    };
    // In a crosstab, whoever never lost is on one side only.
    if (is_crosstab ? may_be_margin(rows_.labels.back(), row_sums_) ||
                          may_be_margin(columns_.labels.back(), column_sums_)
                    : !one_sided.empty()) {
      remarks.Warn(WarningOfOneSidedLabels(one_sided));
    } else if (row_sums_ && column_sums_) {
      remarks.Warn("The row ", Excerpt(rows_.labels.back()), " and the column ",
                   Excerpt(columns_.labels.back()),
                   " look like sums: if so, pass it.iloc[:-1, :-1]");
    }
  }

  std::vector<std::size_t> NumberRowsFirst(const std::vector<Vertex>& vertex_of_row,
                                           std::size_t vertex_count) {
    std::vector<std::size_t> label_places;
    std::vector<Key> keys(vertex_count, kMargin);
    const auto key_of = [&](Vertex vertex, std::size_t label_place) {
      if (keys[vertex] != kMargin) return keys[vertex];
      label_places.push_back(label_place);
      return keys[vertex] = label_places.size() - 1;
    };
    for (std::size_t r = 0; r < vertex_of_row.size(); ++r)
      rows_.keys[r] = key_of(vertex_of_row[r], r);
    for (std::size_t c = 0; c < columns_.labels.size(); ++c)
      columns_.keys[c] = key_of(c, rows_.keys.size() + c);
    return label_places;
  }

  Side& rows_;
  Side& columns_;
  bool row_sums_;  // in the last row
  bool column_sums_;
};

}  // namespace

std::vector<std::size_t> MatchSides(Side& rows, Side& columns, const WeightReader& entries,
                                    bool is_crosstab, Remarks& remarks) {
  return SideMatcher(rows, columns, entries).Match(is_crosstab, remarks);
}

}  // namespace eulerank::python
