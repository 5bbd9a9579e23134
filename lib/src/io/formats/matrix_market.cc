// Matrix Market's coordinate format: the entry in row i and column j is an edge from i to j.
#include "base/counted.h"
#include "io/formats/declared_counts.h"
#include "io/formats/table_body.h"

namespace eulerank {

void ReadMatrixMarket(ByteStream& stream, const ReadOptions& options, EdgeCollector& edges) {
  const std::string_view start = PeekLines(stream);
  RowScanner head(start, kBlanks);
  const Row banner = SplitLine(Lowered(head.PeekLine()), kBlanks);
  if (!banner[0].ends_with("%matrixmarket") || banner[1] != "matrix" || banner[2] != "coordinate" ||
      !IsOneOf(banner[4], {"general", "symmetric", "skew-symmetric", "hermitian"})) {
    Refuse(1, "expected '%%MatrixMarket matrix coordinate FIELD SYMMETRY', not ",
           Excerpt(head.PeekLine()), ". Save the matrix in sparse form");
  }
  const bool valued = !IsOneOf(banner[3], {"pattern", "complex"});
  // Each entry stands for its mirror image too, with the other sign. The positive one is the edge.
  const bool skew = valued && banner[4] == "skew-symmetric";
  if (banner[4] != "general" && !skew && !options.as_directed)
    RefuseUndirected(1, "the matrix is " + banner.fields[4]);

  while (!head.rest().empty() && (Trimmed(head.PeekLine()).empty() || head.rest().starts_with('%')))
    head.SkipLine();
  Row size{.line = head.line()};
  if (!head.Next(size) || size.width() != 3)
    Refuse(size.line, "expected the numbers of rows, columns and entries");
  DeclaredCounts declared{.noun = "entries"};
  declared.Read(size, 0, 2);
  if (NumberIn<Key>(size[1]) != declared.vertices)
    Refuse(size.line, "the matrix is not square, so it is not the adjacency matrix of a graph");
  stream.Skip(start.size() - head.rest().size());
  edges.notes.insert(edges.notes.begin(), "MatrixMarket");

  std::uint64_t turned = 0;
  TableBody body{.first_line = size.line + 1};
  if (!skew)
    body.plain = {.weighted = edges.weighted(),
                  .least = 1,
                  .most = declared.vertices,
                  .value_column = valued ? 2U : 0U};
  ForEachRow(stream, body, edges, [&](const Row& row) {
    const std::size_t turn = skew && row[2].starts_with('-') ? 1 : 0;
    turned += turn;
    edges.Add(declared.VertexAt(row, turn), declared.VertexAt(row, 1 - turn),
              {valued ? row[2].substr(turn) : "", row.line});
  });
  if (skew)
    edges.Note("skew-symmetric, so " + Counted(turned, "negative value") +
               " taken as edges from column to row");
  declared.Finish(edges.edge_count(), edges);
}

}  // namespace eulerank
