// A table with a row and a column for each vertex: an entry other than zero is an edge from its row
// to its column.
#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "io/formats/formats.h"
#include "io/formats/table_body.h"
#include "io/read_error.h"
#include "io/table/fields.h"
#include "io/table/matrix_shape.h"

namespace eulerank {
namespace {

// The margin that spreadsheets and pandas add.
bool IsTotalLabel(const std::string& label) {
  return std::ranges::count(std::array{"total", "totals", "all", "sum", "grand total"},
                            Lowered(label)) > 0;
}

struct MatrixEntry {
  Edge edge;
  std::string value;
  std::uint64_t line;
};

class MatrixRows {
 public:
  MatrixRows(const MatrixShape& shape, EdgeCollector& edges)
      : shape_(shape), edges_(edges), labels_(shape.column_labels), order_(shape.columns) {
    if (shape.by_label && IsTotalLabel(labels_.back())) {
      edges.notes.push_back("column " + Excerpt(labels_.back()) + " skipped");
      labels_.resize(--order_);
    }
    for (std::size_t c = 0; c < labels_.size(); ++c) {
      if (labels_[c].empty() || !column_called_.emplace(labels_[c], c).second)
        Refuse(0, "column ", c + 1, " of the matrix needs a label of its own, not ",
               Excerpt(labels_[c]));
    }
    for (std::size_t c = 0; c < labels_.size(); ++c)
      loosely_called_.emplace(LooseLabel(labels_[c]), c);
    labels_.resize(order_);
  }

  bool Take(RowScanner& scanner) {
    if (const std::string_view line = scanner.PeekLine();
        (StartsLikeComment(line) && !(shape_.row_labels && MayBeName(line))) || line == "\x1a") {
      scanner.SkipLine();
      return true;
    }
    if (!scanner.Next(row_)) return false;
    if (row_.width() == 0) return true;
    const std::string& label = row_.fields[0];
    if (shape_.row_labels && IsTotalLabel(label) && !column_called_.contains(label)) {
      edges_.notes.push_back("row " + Excerpt(label) + " skipped");
    } else {
      TakeEntries(VertexOfRow());
    }
    return true;
  }

  void Finish() {
    if (!shape_.by_label && rows_ != order_) RefuseShape(0);
    std::vector<Key> keys;
    for (const std::string& label : labels_)
      edges_.Declare(keys.emplace_back(label.empty() ? keys.size() + 1 : edges_.KeyOf(label)));
    for (const auto& [edge, value, line] : entries_)
      edges_.Add(keys[edge.source], keys[edge.target], {value, line});
    if (unknown_ > 0)
      edges_.warnings.push_back(
          absl::StrCat("No edge for the entries marked as missing: ", unknown_));
    if (rows_ != order_ || labels_.size() != order_) {
      edges_.warnings.push_back(
          absl::StrCat("The ", rows_, " rows and ", order_,
                       " columns have different labels, and are matched by them"));
    }
    edges_.warnings.emplace_back(
        "Edges point from row to column, and from low rank to high: if the rows are the winners, "
        "--reverse puts them on top");
  }

 private:
  [[noreturn]] void RefuseShape(std::uint64_t line) const {
    Refuse(line, "the adjacency matrix is not square: it has ", order_, " columns, but ",
           line > 0 ? "more" : absl::StrCat(rows_), " rows. Give each vertex a row and a column");
  }

  // Its place among the labels.
  Vertex VertexOfRow() {
    const std::size_t place = rows_++;
    if (rows_ > kMaxMatrixOrder) RefusePastLimit(row_.line, kMaxMatrixOrder, " rows of a matrix");
    if (!shape_.by_label && place == order_) RefuseShape(row_.line);
    if (!shape_.row_labels) return place;
    const std::string& label = row_.fields[0];
    if (label.empty() || !row_labels_.insert(label).second)
      Refuse(row_.line, "a row of the matrix needs a label of its own, not ", Excerpt(label));
    std::size_t vertex = place;
    if (shape_.by_label) {
      const auto exact = column_called_.find(label);
      const auto loose = loosely_called_.find(LooseLabel(label));
      const bool mangled =
          loose != loosely_called_.end() && !row_labels_.contains(labels_[loose->second]) &&
          shape_.column_labels[loose->second].find_first_of(".X") != std::string::npos;
      vertex = exact != column_called_.end() ? exact->second : labels_.size();
      if (vertex == labels_.size() && mangled) vertex = loose->second;
      if (vertex == labels_.size()) labels_.emplace_back();
    }
    labels_[vertex] = label;
    return vertex;
  }

  void TakeEntries(Vertex source) {
    const std::size_t first = shape_.row_labels ? 1 : 0;
    if (row_.width() > first + shape_.columns || row_.fields.size() < first + order_) {
      Refuse(row_.line, "the row ", Excerpt(row_.text), " has ", row_.fields.size() - first,
             " entries, but the adjacency matrix has ", shape_.columns,
             " columns. Write 0 where there is no edge, and put labels with spaces in quotes");
    }
    for (Vertex target = 0; target < order_; ++target) {
      const std::string& field = row_.fields[first + target];
      if (const std::optional<double> value = EntryValue(field)) {
        if (*value != 0)
          entries_.push_back({{source, target}, ValueIn(field) ? field : "1", row_.line});
      } else if (!IsBlankEntry(field, source == target)) {
        Refuse(row_.line, Excerpt(field), " is no entry of an adjacency matrix: write a number");
      } else if (source != target && IsMissingMark(field)) {
        if (edges_.weighted())
          Refuse(row_.line, "the weight ", Excerpt(field), " is missing: write 0 for no edge");
        ++unknown_;
      }
    }
  }

  const MatrixShape& shape_;
  EdgeCollector& edges_;
  std::vector<std::string> labels_;  // of the columns, then of the rows that have no column
  std::size_t order_;
  absl::flat_hash_map<std::string, std::size_t> column_called_;
  absl::flat_hash_map<std::string, std::size_t> loosely_called_;
  absl::flat_hash_set<std::string> row_labels_;
  std::vector<MatrixEntry> entries_;
  Row row_;
  std::size_t rows_ = 0;
  std::size_t unknown_ = 0;
};

}  // namespace

void ReadAdjacencyMatrix(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  constexpr std::size_t kBytesOfWideRows = 1 << 20;
  const bool whole = stream.Peek(kBytesOfWideRows).size() < kBytesOfWideRows;
  const std::string_view start = PeekLines(stream, kBytesOfWideRows);
  const std::optional<MatrixShape> shape =
      FindMatrixShape(start, whole, SampleTable(start, options));
  if (!shape || shape->columns == 0)
    Refuse(0, "this is no adjacency matrix: besides its labels, it must hold numbers alone");
  if (shape->columns > kMaxMatrixOrder) {
    RefusePastLimit(shape->first_line, kMaxMatrixOrder, " columns of a matrix: it has ",
                    shape->columns, ". Write one edge to a row");
  }
  const bool labelled = shape->row_labels || !shape->column_labels.empty();
  edges.notes.insert(edges.notes.begin(),
                     labelled ? "adjacency matrix with labels" : "adjacency matrix");
  stream.Skip(shape->first_byte);
  MatrixRows rows(*shape, edges);
  ReadTableBody(stream,
                {.delimiter = shape->delimiter,
                 .first_line = shape->first_line,
                 .take_row = [&](RowScanner& scanner) { return rows.Take(scanner); }},
                edges);
  rows.Finish();
}

}  // namespace eulerank
