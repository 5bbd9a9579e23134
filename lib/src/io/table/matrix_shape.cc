#include "io/table/matrix_shape.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "io/table/profile.h"

namespace eulerank {
namespace {

using RowSpan = absl::Span<const Row* const>;
using Verdict = MatrixVerdict;

constexpr std::size_t kLargestAmbiguousOrder = 4;

bool IsEntry(const std::string& field) {
  return IsBlankEntry(field, true) || EntryValue(field) || IsErrorValue(field);
}

// But for the first field, which may be a label.
bool HoldsEntries(const Row* row) {
  return std::all_of(row->fields.begin() + 1, row->fields.end(), IsEntry);
}

bool IsZeroAt(const Row& row, std::size_t c) { return EntryValue(row[c]).value_or(0) == 0; }

// A row such as 0,1,2 above one more row than that, or ,15,11,12 above rows that start with these.
bool IsHeaderOfNumbers(RowSpan rows, bool whole) {
  const Row& first = *rows[0];
  const bool corner = !IsInteger(first.fields[0]);
  std::set<std::int64_t> labels;
  bool ascending = true;
  bool repeated = first[0].empty() && rows.size() > 3 && rows.size() <= first.width();
  for (std::size_t c = corner ? 1 : 0; c < first.width(); ++c) {
    const auto label = NumberIn<std::int64_t>(first.fields[c]);
    if (!label || !labels.insert(*label).second) return false;
    ascending &= *label >= 0 && *label == *labels.rbegin();
    repeated &= c >= rows.size() || rows[c]->fields[0] == first[c];
  }
  if (labels.size() < 3 || rows.size() < 2 || !(ascending || repeated)) return false;
  if (corner || rows[1]->width() > first.width()) {
    const auto labelled = [&](const Row* row) {
      const auto label = NumberIn<std::int64_t>(row->fields[0]);
      return label && labels.contains(*label);
    };
    return 2 * std::ranges::count_if(rows.subspan(1), labelled) >= std::ssize(rows);
  }
  return *labels.rbegin() <= std::ssize(labels) && (!whole || rows.size() == labels.size() + 1);
}

// Two integers to a row, and neither a loop nor a repeat.
bool IsPlainEdgeList(RowSpan rows) {
  std::set<std::pair<std::string_view, std::string_view>> edges;
  return std::ranges::all_of(rows, [&](const Row* row) {
    const auto edge = std::pair((*row)[0], (*row)[1]);
    return IsInteger(edge.first) && IsInteger(edge.second) && edge.first != edge.second &&
           edges.insert(edge).second;
  });
}

Verdict JudgeSquare(RowSpan rows, const MatrixShape& shape) {
  const std::size_t order = shape.columns;
  const std::size_t first = shape.row_labels ? 1 : 0;
  bool empty_diagonal = true;
  bool bits = true;
  bool has_zeros = false;  // where an edge list would have its targets
  for (std::size_t i = 0; i < rows.size(); ++i) {
    empty_diagonal = empty_diagonal && IsZeroAt(*rows[i], first + i);
    has_zeros = has_zeros || (IsZeroAt(*rows[i], 1) && i != 1);
    for (std::size_t c = first; c < rows[i]->fields.size() && bits; ++c)
      bits = IsZeroAt(*rows[i], c) || rows[i]->fields[c] == "1";
  }
  const bool large = order > kLargestAmbiguousOrder;
  if (shape.row_labels)
    return empty_diagonal || (large && bits) ? Verdict::kMatrix : Verdict::kEdgeList;
  if (!IsPlainEdgeList(rows))
    return empty_diagonal || bits || (large && has_zeros) || order > 2 * kLargestAmbiguousOrder
               ? Verdict::kMatrix
               : Verdict::kAlsoEdgeList;
  if ((large && empty_diagonal) || order > 2 * kLargestAmbiguousOrder) return Verdict::kMatrix;
  return empty_diagonal || large ? Verdict::kAlsoEdgeList : Verdict::kEdgeList;
}

// Whether most rows are labelled as a column is, and most columns as a row.
bool LabelsMatch(RowSpan rows, const MatrixShape& shape, bool whole) {
  std::set<std::string> labels;
  for (const std::string& label : shape.column_labels) labels.insert(LooseLabel(label));
  std::set<std::string> row_labels;
  for (const Row* row : rows) row_labels.insert(row->fields[0]);
  const std::size_t shared = std::ranges::count_if(
      row_labels, [&](const std::string& label) { return labels.contains(LooseLabel(label)); });
  if (row_labels.size() < rows.size() || shared < std::min<std::size_t>(2, rows.size()))
    return false;
  return 2 * shared >= rows.size() && (!whole || 2 * shared >= labels.size());
}

Verdict JudgeMatrix(RowSpan rows, const MatrixShape& shape, bool whole) {
  const bool square = whole ? rows.size() == shape.columns : rows.size() <= shape.columns;
  // A data frame of a few edges has the same numbers above its columns as before its rows.
  const bool small_frame = shape.columns <= kLargestAmbiguousOrder && IsInteger(rows[0]->fields[0]);
  if (shape.by_label && !small_frame) return Verdict::kMatrix;
  return square && shape.columns > 2 ? JudgeSquare(rows, shape) : Verdict::kEdgeList;
}

// As in chess: the players' names beside the rows, their numbers above the columns, and then sums.
bool IsCrosstable(RowSpan rows, const MatrixShape& shape) {
  if (!shape.row_labels || shape.by_label || rows.size() < 3 ||
      shape.column_labels.size() <= rows.size())
    return false;
  for (std::size_t i = 0; i <= rows.size(); ++i) {
    const bool numbered = NumberIn<std::size_t>(shape.column_labels[i]) == i + 1;
    if (i < rows.size() ? !numbered || !IsZeroAt(*rows[i], i + 1) : numbered) return false;
  }
  return true;
}

bool NamesColumnsOfEdges(const Row& header) {
  return CertainPair(header) || std::ranges::any_of(header.fields, [](const std::string& field) {
           return field.size() > 2 && MeaningOf(field) >= Meaning::kWeight;
         });
}

void TakeLabels(const Row& header, RowSpan rows, std::size_t width, bool whole,
                MatrixShape& shape) {
  // The header may have a corner above the labels, or not.
  const bool corner = width <= header.width();
  const auto labels = absl::MakeConstSpan(header.fields).first(header.width());
  shape.column_labels.assign(labels.begin() + (corner ? 1 : 0), labels.end());
  // In a list of edges, a vertex may be called as a column is.
  const std::optional<ColumnPair> ends = CertainPair(header);
  const bool heads_edges = corner && (labels.size() == 2 || (ends && ends->Has(0)));
  shape.by_label = !heads_edges && LabelsMatch(rows, shape, whole);
  shape.row_labels = shape.row_labels || shape.by_label || !corner || labels[0].empty();
  if (!shape.row_labels) shape.column_labels.assign(labels.begin(), labels.end());
  shape.columns = shape.column_labels.size();
}

// Takes the title and the header off `rows`.
const Row* TakeMatrixHeader(RowSpan& rows, bool whole) {
  const Row* header = nullptr;
  const RowSpan all = rows;
  std::size_t widest_title = 0;
  for (std::size_t i = 0; i < std::min<std::size_t>(all.size(), 10); ++i) {
    const bool set_off =
        i + 1 < all.size() && all[i + 1]->line > all[i]->line + 1 && !HoldsEntries(all[i + 1]);
    if (header == nullptr && (all[i]->fields.size() == 1 || set_off)) {
      rows = all.subspan(i + 1);
      continue;
    }
    if (!HoldsEntries(all[i]) && all[i]->width() > widest_title) header = all[i];
    if (header == all[i]) rows = all.subspan(i + 1);
    widest_title = std::max(widest_title, all[i]->width());
    if (all[i]->width() > 1 && HoldsEntries(all[i])) break;
  }
  if (rows.empty() || !IsHeaderOfNumbers(rows, whole)) return header;
  header = rows[0];
  rows.remove_prefix(1);
  return header;
}

}  // namespace

std::optional<double> EntryValue(std::string_view field) {
  if (field == "0" || field == "FALSE" || field == "False") return 0;
  if (field == "½") return 0.5;
  return field == "TRUE" || field == "True" ? 1 : ValueIn(field);
}

std::string_view EntryText(std::string_view field) {
  if (field == "½") return "5e-1";  // with neither decimal mark
  return field == "TRUE" || field == "True" ? "1" : field;
}

bool IsBlankEntry(std::string_view field, bool on_diagonal) {
  return IsOneOf(field, {"", "-", "--", "---", "–", "—", ".", "#N/A"}) ||
         (IsMissingMark(field) && !IsErrorValue(field)) ||
         (on_diagonal && IsOneOf(field, {"x", "X", "×", "*", "\\", "/"}));
}

bool IsTotalLabel(std::string_view label) {
  return IsOneOf(Lowered(label), {"total", "totals", "all", "sum", "grand total"});
}

bool IsSum(double entry, double sum) { return std::abs(entry - sum) <= 1e-6 * entry; }

std::string LooseLabel(const std::string& label) {
  std::string loose = label;
  if (loose.size() > 1 && loose[0] == 'X' && absl::ascii_isdigit(loose[1])) loose.erase(0, 1);
  std::ranges::replace_if(
      loose, [](char c) { return absl::ascii_isascii(c) && !absl::ascii_isalnum(c) && c != '_'; },
      '.');
  return loose;
}

MatrixVerdict JudgeAsMatrix(const TableSample& sample, bool whole) {
  const Verdict verdict = FindMatrixShape(sample, whole).value_or(MatrixShape()).verdict;
  const absl::Span<const Row> rows = sample.first_rows();
  if (verdict != Verdict::kEdgeList || rows.size() < 3 ||
      (sample.header && CertainPair(*sample.header)))
    return verdict;
  const auto often_zero = [&](std::size_t c) {
    const auto is_zero = [&](const Row& row) { return EntryValue(row[c]) == 0; };
    return 4 * std::ranges::count_if(rows, is_zero) > std::ssize(rows);
  };
  if (rows[0].width() < kLargestAmbiguousOrder || !often_zero(1)) return verdict;
  std::size_t columns = 0;
  for (std::size_t c = 0; c < rows[0].width() && columns < kLargestAmbiguousOrder; ++c)
    columns += often_zero(c);
  // Edges into vertex 0 have a source, which is neither a label nor 0 itself.
  const auto is_no_edge = [&](const Row& row) {
    return EntryValue(row[1]) == 0 && IsZeroAt(row, 0);
  };
  return columns == kLargestAmbiguousOrder && std::ranges::any_of(rows, is_no_edge)
             ? Verdict::kDoubtful
             : verdict;
}

std::optional<MatrixShape> FindMatrixShape(const TableSample& sample, bool whole) {
  std::vector<const Row*> all;
  all.reserve(sample.above.size() + 1 + sample.first_rows().size());
  for (const Row& row : sample.above) all.push_back(&row);
  if (sample.header) all.push_back(&*sample.header);
  for (const Row& row : sample.first_rows()) all.push_back(&row);
  whole = whole && all.size() < kSampleRows;
  RowSpan rows = all;
  const Row* header = TakeMatrixHeader(rows, whole);
  if (rows.empty() || !std::ranges::all_of(rows, HoldsEntries)) return std::nullopt;

  std::size_t width = 0;
  for (const Row* row : rows) width = std::max(width, row->width());
  if (width < 2) return std::nullopt;
  MatrixShape shape{.row_labels = std::ranges::any_of(
                        rows, [](const Row* row) { return !IsEntry(row->fields[0]); }),
                    .first_row = *rows[0]};
  shape.columns = width - (shape.row_labels ? 1 : 0);
  if (header != nullptr) {
    TakeLabels(*header, rows, width, whole, shape);
  } else if (rows.size() == shape.columns + 1 && sample.delimiter != kBlanks &&
             rows[0]->fields.size() > width) {
    ++shape.columns;  // the last is blank
  }
  shape.order =
      shape.columns - (shape.by_label && IsTotalLabel(shape.column_labels.back()) ? 1 : 0);
  shape.crosstable = whole && IsCrosstable(rows, shape);
  if (shape.crosstable) {
    shape.order = rows.size();
    shape.verdict = Verdict::kMatrix;
    return shape;
  }
  // Between blanks no entry can be empty, so short rows are those of a list.
  const auto is_short = [&](const Row* row) { return row->fields.size() < shape.columns; };
  if (shape.by_label || std::ranges::none_of(rows, is_short))
    shape.verdict = JudgeMatrix(rows, shape, whole);
  if (header != nullptr && !shape.by_label && NamesColumnsOfEdges(*header))
    shape.verdict = Verdict::kEdgeList;
  return shape;
}

}  // namespace eulerank
