// Delimited text: one edge to a row, unless the rows show another shape.
#include "io/formats/formats.h"
#include "io/read_error.h"
#include "io/table/matrix_shape.h"
#include "io/table/shape.h"

namespace eulerank {

void ReadTable(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  const std::size_t size = PeekLines(stream).size();
  const bool whole = stream.Peek(size + 1).size() == size;
  const std::string_view start = stream.Peek(size);
  const TableSample sample = SampleTable(start, options);
  const bool asks_for_edges = options.format == Format::kEdgeList || options.time_filter ||
                              !options.weight_column.empty() || !options.source_column.empty() ||
                              !options.target_column.empty();
  if (options.source_column.empty() && options.target_column.empty() && !options.delimiter &&
      !options.time_filter && options.weight_column.empty() && HasArrowRows(start))
    return ReadArrows(stream, options, edges);
  if (options.source_column.empty() && options.target_column.empty()) {
    using Verdict = MatrixShape::Verdict;
    const std::optional<MatrixShape> matrix = FindMatrixShape(start, whole, sample);
    const Verdict verdict = matrix ? matrix->verdict : Verdict::kEdgeList;
    if (verdict == Verdict::kMatrix && !asks_for_edges)
      return ReadAdjacencyMatrix(stream, options, edges);
    if (verdict == Verdict::kMatrix) {
      Refuse(
          0,
          "the rows look like an adjacency matrix, not like one edge each. If they are one, pass "
          "--format matrix; if not, choose the columns with --source and --target");
    }
    if (verdict == Verdict::kEdgeList && HasMatrixOfZeros(sample)) {
      Refuse(
          sample.first_line,
          "the rows look like an adjacency matrix, but that of a graph is square and holds numbers "
          "alone, with any labels above and on the left. Give each vertex a row and a column, "
          "or write one edge to a row");
    }
    if (verdict == Verdict::kAlsoEdgeList && !asks_for_edges)
      edges.warnings.emplace_back(
          "The table is square: if it is an adjacency matrix, pass --format matrix");
    if (!asks_for_edges && IsSif(sample)) return ReadSif(stream, options, edges);
    RefuseAdjacencyList(start, whole, sample);
  }
  ReadEdgeTable(stream, sample, options, edges);
}

}  // namespace eulerank
