// Reads the rows of a table of edges, in chunks: while some threads try the fast path on one batch,
// another reads and unpacks the next. What the fast path declines is read row by row, in order.
#pragma once

#include <functional>

#include "io/byte_stream.h"
#include "io/formats/plain_rows.h"
#include "io/rows.h"

namespace eulerank {

struct TableBody {
  char delimiter = kBlanks;
  std::uint64_t first_line = 1;

  bool marked_names = false;       // "#tag" is a name, and only "# text" a comment
  bool lettered_comments = false;  // DIMACS starts them with c
  std::optional<PlainForm> plain;  // of the rows that are edges without a closer look

  // Takes the scanner's next line or row. False if a quote is still open at the end of its text.
  std::function<bool(RowScanner&)> take_row;
};

void ReadTableBody(ByteStream& stream, const TableBody& body, EdgeCollector& edges);

// Calls take(row) for every row but comments, even an empty one.
void ForEachRow(ByteStream& stream, TableBody body, EdgeCollector& edges,
                const std::function<void(Row&)>& take);

}  // namespace eulerank
