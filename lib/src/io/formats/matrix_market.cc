// Matrix Market's coordinate format: the entry in row i and column j is an edge from i to j.
#include <sstream>

#include "io/formats/formats.h"
#include "io/formats/table_body.h"
#include "io/read_error.h"
#include "io/text.h"

namespace eulerank {
namespace {

// Returns how many values an entry has after its indices.
std::size_t CheckBanner(std::string_view banner, const ReadOptions& options) {
  std::string mark;
  std::string object;
  std::string layout;
  std::string field;
  std::string symmetry;
  std::istringstream(Lowered(banner)) >> mark >> object >> layout >> field >> symmetry;
  const bool mirrored =
      symmetry == "symmetric" || symmetry == "skew-symmetric" || symmetry == "hermitian";
  if (!mark.ends_with("%matrixmarket") || object != "matrix" || layout != "coordinate" ||
      (!mirrored && symmetry != "general")) {
    Refuse(1, "expected '%%MatrixMarket matrix coordinate FIELD SYMMETRY', not ", Excerpt(banner),
           ". Save the matrix in sparse form");
  }
  if (mirrored && !options.as_directed) RefuseUndirected(1, "the matrix is " + symmetry);
  if (field == "pattern") return 0;
  return field == "complex" ? 2 : 1;
}

struct MatrixSize {
  Key order = 0;
  std::uint64_t entries = 0;
};

MatrixSize ReadMatrixSize(RowScanner& scanner) {
  while (!scanner.rest().empty() &&
         (Trimmed(scanner.PeekLine()).empty() || scanner.rest().starts_with('%')))
    scanner.SkipLine();
  Row row{.line = scanner.line()};
  if (!scanner.Next(row) || row.width() != 3)
    Refuse(row.line, "expected the numbers of rows, columns and entries");
  const auto number = [&](std::size_t i) {
    if (const auto value = NumberIn<std::uint64_t>(row.fields[i])) return *value;
    Refuse(row.line, Excerpt(row.fields[i]), " is not a count");
  };
  if (number(0) != number(1))
    Refuse(row.line, "the matrix is not square, so it is not the adjacency matrix of a graph");
  if (number(0) > kMaxVertices)
    RefusePastLimit(row.line, kMaxVertices, " vertices: it declares ", number(0));
  if (number(2) > kMaxEdges)
    RefusePastLimit(row.line, kMaxEdges, " edges: it declares ", number(2));
  return {static_cast<Key>(number(0)), number(2)};
}

}  // namespace

void ReadMatrixMarket(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  const std::string_view start = PeekLines(stream);
  RowScanner head(start, kBlanks);
  const std::size_t values = CheckBanner(head.PeekLine(), options);
  const MatrixSize size = ReadMatrixSize(head);
  const std::uint64_t size_line = head.line() - 1;
  stream.Skip(start.size() - head.rest().size());
  edges.notes.insert(edges.notes.begin(), "MatrixMarket");

  Row row;
  const auto index = [&](std::size_t i) {
    const std::optional<Key> key = i < row.width() ? NumberIn<Key>(row.fields[i]) : std::nullopt;
    if (key >= 1U && key <= size.order) return *key;
    Refuse(row.line, "the entry ", Excerpt(row.text),
           " is malformed: it needs two indices from 1 to ", size.order);
  };
  const auto take_entry = [&](RowScanner& scanner) {
    if (scanner.rest().starts_with('%')) {
      scanner.SkipLine();
      return true;
    }
    if (!scanner.Next(row)) return false;
    if (row.width() > 0)
      edges.Add(index(0), index(1),
                {values == 1 && row.width() > 2 ? row.fields[2] : std::string_view(), row.line});
    return true;
  };
  ReadTableBody(stream,
                {.first_line = size_line + 1,
                 .fast = true,
                 .least = 1,
                 .most = size.order,
                 .value_column = values == 1 ? 2U : 0U,
                 .take_row = take_entry},
                edges);
  if (edges.edge_count() != size.entries) {
    Refuse(size_line, "it declares ", size.entries, " entries, but the file has ",
           edges.edge_count() < size.entries ? "only " : "", edges.edge_count(),
           ". Download it again, or correct that line");
  }
  edges.DeclareNumbers(size.order, size_line);
}

}  // namespace eulerank
