// A table with a row and a column for each vertex: an entry other than zero is an edge from its row
// to its column.
#include "io/formats/formats.h"
#include "io/formats/table_body.h"
#include "io/name_checks.h"
#include "io/table/matrix_labels.h"
#include "io/table/matrix_shape.h"

namespace eulerank {
namespace {

struct MatrixEntry {
  Edge edge;
  std::string value;
  std::uint64_t line;
};

class MatrixRows {
 public:
  MatrixRows(const MatrixShape& shape, EdgeCollector& edges)
      : shape_(shape), edges_(edges), labels_(shape.order), order_(shape.order) {
    const std::vector<std::string>& labels = shape.column_labels;
    for (std::size_t c = labels.size(); c > order_; --c)
      edges.Note("column " + Excerpt(labels[c - 1]) + " skipped");
    for (std::size_t c = 0; c < std::min(labels.size(), order_); ++c) {
      if (labels[c].empty() || !labels_.AddColumn(labels[c]))
        Refuse(0, "column ", c + 1, " of the matrix needs a label of its own, not ",
               Excerpt(labels[c]));
    }
  }

  void Take(const Row& row) {
    if (shape_.row_labels && IsTotalLabel(row[0]) && !labels_.HasColumn(row.fields[0])) {
      edges_.Note("row " + Excerpt(row[0]) + " skipped");
    } else {
      TakeEntries(row, VertexOfRow(row));
    }
  }

  void Finish() {
    if (!shape_.by_label && rows_ != order_) RefuseShape(0);
    std::vector<Key> keys;
    for (const std::string& label : labels_.names())
      edges_.Declare(keys.emplace_back(label.empty() ? keys.size() + 1 : edges_.KeyOf(label)));
    for (const auto& [edge, value, line] : entries_)
      edges_.Add(keys[edge.source], keys[edge.target], {value, line});
    if (unknown_ > 0) edges_.Warn("No edge for the entries marked as missing: ", unknown_);
    if (const auto one_sided = labels_.OneSided(); shape_.by_label && !one_sided.empty())
      edges_.Warn(WarningOfOneSidedLabels(one_sided));
    if (ends_in_sums_ && order_ > 2 && last_entry_ > 0)
      edges_.Warn("The last row and column look like sums: if they are, take them out");
    if (has_halves_) edges_.Note("½ read as 0.5");
  }

 private:
  [[noreturn]] void RefuseShape(std::uint64_t line) const {
    Refuse(line, "the adjacency matrix is not square: it has ", order_, " columns, but ",
           line > 0 ? "more" : absl::StrCat(rows_), " rows. Give each vertex a row and a column");
  }

  // Its place among the labels.
  Vertex VertexOfRow(const Row& row) {
    const std::size_t place = rows_++;
    if (rows_ > kMaxMatrixOrder) RefusePastLimit(row.line, kMaxMatrixOrder, " rows of a matrix");
    if (!shape_.by_label && place == order_) RefuseShape(row.line);
    if (!shape_.row_labels) return place;
    const std::string& label = row.fields[0];
    const std::optional<Vertex> vertex =
        labels_.AddRow(label, shape_.by_label ? std::nullopt : std::optional<Vertex>(place));
    if (label.empty() || !vertex)
      Refuse(row.line, "a row of the matrix needs a label of its own, not ", Excerpt(label));
    return *vertex;
  }

  void TakeEntries(const Row& row, Vertex source) {
    const std::size_t first = shape_.row_labels ? 1 : 0;
    if (row.width() > first + shape_.columns || row.fields.size() < first + order_) {
      RefuseRow(row, "has ", row.fields.size() - first, " entries, but the adjacency matrix has ",
                shape_.columns,
                " columns. Write 0 where there is no edge, and put labels with spaces in quotes");
    }
    double others = 0;  // than the last entry
    for (Vertex target = 0; target < order_; ++target) {
      const std::string& field = row.fields[first + target];
      if (IsBlankEntry(field, source == target)) {
        unknown_ += source != target && IsMissingMark(field);
        continue;
      }
      const std::optional<double> value = EntryValue(field);
      if (!value)
        Refuse(row.line, Excerpt(field), " is no entry of an adjacency matrix: write a number");
      others += target + 1 == order_ ? 0 : *value;
      has_halves_ |= field == "½";
      if (*value != 0)
        entries_.push_back({{source, target}, std::string(EntryText(field)), row.line});
    }
    last_entry_ = EntryValue(row[first + order_ - 1]).value_or(0);
    ends_in_sums_ &= IsSum(last_entry_, others);
  }

  const MatrixShape& shape_;
  EdgeCollector& edges_;
  MatrixLabels labels_;
  std::size_t order_;
  std::vector<MatrixEntry> entries_;
  std::size_t rows_ = 0;
  std::size_t unknown_ = 0;
  bool has_halves_ = false;
  bool ends_in_sums_ = true;
  double last_entry_ = 0;
};

}  // namespace

void ReadAdjacencyMatrix(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  constexpr std::size_t kBytesOfWideRows = 1 << 20;
  const bool whole = stream.Peek(kBytesOfWideRows).size() < kBytesOfWideRows;
  const std::string_view start = PeekLines(stream, kBytesOfWideRows);
  const TableSample sample = SampleTable(start, options);
  const std::optional<MatrixShape> shape = FindMatrixShape(sample, whole);
  if (!shape || shape->columns == 0)
    Refuse(0, "this is no adjacency matrix: besides its labels, it must hold numbers alone");
  if (shape->columns > kMaxMatrixOrder) {
    RefusePastLimit(shape->first_row.line, kMaxMatrixOrder, " columns of a matrix: it has ",
                    shape->columns, ". Write one edge to a row");
  }
  const bool labelled = shape->row_labels || !shape->column_labels.empty();
  edges.notes.insert(edges.notes.begin(),
                     labelled ? "adjacency matrix with labels" : "adjacency matrix");
  stream.Skip(shape->first_row.text.data() - start.data());
  MatrixRows rows(*shape, edges);
  ForEachRow(stream, {sample.delimiter, shape->first_row.line, shape->row_labels}, edges,
             [&](const Row& row) { rows.Take(row); });
  rows.Finish();
  if (!options.reverse) {
    edges.Warn(
        "Edges point from row to column, and from low rank to high: if the rows are the winners, ",
        Option::On("reverse"), " puts them on top");
  }
}

}  // namespace eulerank
