// Reads the rows of a table of edges, in chunks: while some threads try the fast path on one batch,
// another reads and unpacks the next. What the fast path declines is read row by row, in order.
#pragma once

#include "absl/functional/function_ref.h"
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
};

// `take_row` gets the next line or row off the scanner, and is false if a quote is open at its end.
void ReadTableBody(ByteStream& stream, const TableBody& body, EdgeCollector& edges,
                   absl::FunctionRef<bool(RowScanner&)> take_row);

// Calls take(row) for every row but comments, even an empty one.
void ForEachRow(ByteStream& stream, const TableBody& body, EdgeCollector& edges,
                absl::FunctionRef<void(Row&)> take);

}  // namespace eulerank
