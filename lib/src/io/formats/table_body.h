// Reads the rows of a table of edges, in chunks: while some threads try the fast path on one batch,
// another reads and unpacks the next. What the fast path declines is read row by row, in order.
#pragma once

#include <functional>

#include "io/byte_stream.h"
#include "io/edge_collector.h"
#include "io/rows.h"

namespace eulerank {

struct TableBody {
  char delimiter = kBlanks;
  std::uint64_t first_line = 1;

  // If rows of two integers in [least, most] can be taken as edges without a closer look.
  bool fast = false;
  Key least = 0;
  Key most = kFirstNameKey - 1;
  std::size_t value_column = 0;  // from 0; 0 if there is none

  // Takes the scanner's next line or row. False if a quote is still open at the end of its text.
  std::function<bool(RowScanner&)> take_row;
};

void ReadTableBody(ByteStream& stream, const TableBody& body, EdgeCollector& edges);

}  // namespace eulerank
