// Delimited text: one edge to a row, unless the rows show another shape.
#include "io/formats/formats.h"
#include "io/options.h"
#include "io/table/matrix_shape.h"
#include "io/table/shape.h"

namespace eulerank {

void ReadTable(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  const std::size_t size = PeekLines(stream).size();
  const bool whole = stream.Peek(size + 1).size() == size;
  const std::string_view start = stream.Peek(size);
  TableSample sample = SampleTable(start, options);
  const bool names_ends = sample.header && CertainPair(*sample.header);
  if (!AsksForEnds(options) && !AsksForGames(options)) {
    const bool asks_for_columns = options.time_filter || !options.weight_column.empty();
    const bool asks_for_edges = asks_for_columns || options.format == Format::kEdgeList;
    const bool delimited = options.delimiter || (names_ends && sample.delimiter != kBlanks);
    if (!delimited && !asks_for_columns && HasArrowRows(start))
      return ReadArrows(stream, options, edges);
    const MatrixVerdict verdict = JudgeAsMatrix(sample, whole);
    if (verdict == MatrixVerdict::kMatrix && !asks_for_edges)
      return ReadAdjacencyMatrix(stream, options, edges);
    if (verdict <= MatrixVerdict::kDoubtful) {
      Refuse(sample.first_line,
             "the rows look like an adjacency matrix. If so, it must be square and hold only "
             "numbers and labels: pass --format matrix. If each row is an edge, choose the columns "
             "with --source and --target");
    }
    if (verdict == MatrixVerdict::kAlsoEdgeList && !asks_for_edges)
      edges.Warn("The table is square: if it is an adjacency matrix, pass --format matrix");
    if (!asks_for_edges && IsSif(sample)) return ReadSif(stream, options, edges);
    RefuseAdjacencyList(start, sample);
  }
  // The first rows of a sorted list have few sources, and those of a large graph share no names.
  const bool has_choice =
      std::ranges::any_of(sample.rows, [](const Row& row) { return row.width() > 2; });
  if (has_choice && !names_ends)
    sample = SampleTable(PeekLines(stream, 2 << 20), options, kSampleRowsToChoose);
  ReadEdgeTable(stream, DetectLayout(sample, options), options, edges);
}

}  // namespace eulerank
