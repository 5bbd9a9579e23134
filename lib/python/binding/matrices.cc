// Graphs from adjacency matrices in memory, which come as the row, column and value of each entry.
#include "io/table/layout.h"
#include "io/table/matrix_labels.h"
#include "io/table/matrix_shape.h"
#include "matrix_sides.h"

namespace eulerank::python {
namespace {

using Places = Column<std::uint32_t>;

// `edge_of` gives the edge for an entry, unless the place that it is in does not count.
bool IsSymmetric(const WeightReader& entries, const auto& edge_of) {
  std::vector<std::tuple<Key, Key, double>> up;
  std::vector<std::tuple<Key, Key, double>> down;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const std::optional<Edge> edge = edge_of(i);
    if (!edge || edge->source == edge->target || entries.Number(i) == 0) continue;
    const auto [low, high] = std::minmax(edge->source, edge->target);
    (edge->source == low ? up : down).emplace_back(low, high, entries.Number(i));
  }
  std::ranges::sort(up);
  std::ranges::sort(down);
  return !up.empty() && up == down;
}

// Returns a weight other than 1 if there is one. Even without weights, a bad entry is refused.
double AddEntries(WeightReader entries, const auto& edge_of, EdgeCollector& edges) {
  double weight = 1;
  std::int64_t tilt = 0;  // unless it ends at 0, the matrix is not symmetric
  for (std::size_t first = 0; first < entries.size(); first += kBlockEdges) {
    const std::size_t end = std::min(first + kBlockEdges, entries.size());
    EdgeBlock unweighted;
    unweighted.reserve(edges.weighted() ? 0 : end - first);
    for (std::size_t i = first; i < end; ++i) {
      const std::optional<Edge> edge = edge_of(i);
      if (!edge) continue;
      const double number = entries.Number(i);
      if (number == 0) continue;
      if (number != 1) weight = number;
      tilt += std::int64_t{edge->source} - edge->target;
      edges.weighted() ? edges.Add(edge->source, edge->target, entries.Text(i))
                       : unweighted.push_back(*edge);
    }
    if (!unweighted.empty()) edges.Add({.edges = std::move(unweighted)}, 0);
  }
  if (tilt == 0 && IsSymmetric(entries, edge_of))
    edges.Warn("The matrix is symmetric, as an undirected graph's is, so there is only one level");
  return weight;
}

// The graph, its warnings and what AddEntries() returns.
nb::tuple ReadSparse(const Places& rows, const Places& columns, const Weights& entries, Key order,
                     bool weighted, const ReadOptions& options) {
  const auto edge_of = [&](std::size_t i) { return std::optional(Edge{rows(i), columns(i)}); };
  double weight = 1;
  auto [graph, warnings] = Collect(weighted, options, [&](EdgeCollector& edges) {
    weight = AddEntries(WeightReader(entries), edge_of, edges);
    for (Key key = 0; key < order; ++key) edges.Declare(key);
  });
  return nb::make_tuple(std::move(graph), warnings, weight);
}

// A crosstab's sides have names, such as winner and loser, which say what a table's header would.
std::vector<Message> WarningsOfSides(const Texts& names, ReadOptions options) {
  options.source_column = "1";
  options.target_column = "2";
  return DetectLayout(SampleOfColumns(names, {}), options).warnings;
}

// The same, and what MatchSides() returns. `side_names` is empty unless it is a crosstab.
nb::tuple ReadLabelled(const Places& row_places, const Places& column_places,
                       const Weights& entries, Texts row_labels, Texts column_labels,
                       const Texts& side_names, bool weighted, const ReadOptions& options) {
  Side rows{row_places, std::move(row_labels)};
  Side columns{column_places, std::move(column_labels)};
  const auto edge_of = [&](std::size_t i) {
    const Edge edge{rows.keys[row_places(i)], columns.keys[column_places(i)]};
    const bool counts = edge.source != edge.target && std::max(edge.source, edge.target) != kMargin;
    return counts ? std::optional(edge) : std::nullopt;
  };
  double weight = 1;
  std::vector<std::size_t> label_places;
  const auto add = [&](EdgeCollector& edges) {
    const WeightReader reader(entries);
    if (!side_names.empty()) edges.warnings = WarningsOfSides(side_names, options);
    label_places = MatchSides(rows, columns, reader, !side_names.empty(), edges);
    weight = AddEntries(reader, edge_of, edges);
    // The diagonal may hold anything, such as crosses, so its entries are not read as weights.
    for (std::size_t i = 0; i < reader.size(); ++i) {
      const Key key = rows.keys[row_places(i)];
      const bool on_diagonal = key != kMargin && key == columns.keys[column_places(i)];
      if (on_diagonal && reader.Unchecked(i) > 0) edges.Add(key, key);
    }
    for (Key key = 0; key < label_places.size(); ++key) edges.Declare(key);
  };
  auto [graph, warnings] = Collect(weighted, options, add, TextsOf(entries) != nullptr);
  return nb::make_tuple(std::move(graph), warnings, weight, label_places);
}

std::size_t CountRowsWithAColumn(const Texts& rows, const Texts& columns) {
  MatrixLabels labels(columns.size());
  for (const std::string& label : columns) labels.AddColumn(label);
  return std::ranges::count_if(rows, [&](const std::string& label) {
    return labels.AddRow(label).value_or(kMargin) < columns.size();
  });
}

// Whether a file that starts so would be read as a matrix with labels.
bool StartsLikeMatrix(const Texts& header, std::vector<Texts> columns, bool whole) {
  const auto shape = FindMatrixShape(SampleOfColumns(header, std::move(columns)), whole);
  return shape && shape->by_label && shape->verdict == MatrixVerdict::kMatrix;
}

// Whether a file of these rows would be read as a crosstable, whose columns are numbered.
bool IsCrosstable(const Texts& header, std::vector<Texts> columns) {
  const auto shape = FindMatrixShape(SampleOfColumns(header, std::move(columns)), /*whole=*/true);
  return shape && shape->crosstable;
}

}  // namespace

void BindMatrices(nb::module_& module) {
  module.def("read_sparse", ReadSparse);
  module.def("read_labelled", ReadLabelled);
  module.def("count_rows_with_a_column", CountRowsWithAColumn);
  module.def("starts_like_matrix", StartsLikeMatrix);
  module.def("is_total_label", [](const std::string& label) { return IsTotalLabel(label); });
  module.def("is_crosstable", IsCrosstable);
  module.attr("MAX_CROSSTABLE_ROWS") = kSampleRows;
}

}  // namespace eulerank::python
