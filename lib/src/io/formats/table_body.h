// Reads the rows of a table of edges, in chunks: while some threads try the fast path on one batch,
// another reads and unpacks the next. What the fast path declines is read row by row, in order.
#pragma once

#include "absl/functional/function_ref.h"
#include "io/byte_stream.h"
#include "io/edge_collector.h"
#include "io/rows.h"

namespace eulerank {

// This many readable bytes must follow the text, the first of them '\n'.
inline constexpr std::size_t kTextPadding = 16;

// The fast path takes rows that start with two plain integers, or with two ordinary names.
struct PlainForm {
  bool names = false;  // else integers in [least, most]
  bool weighted = false;
  Key least = 0;
  Key most = kFirstNameKey - 1;
  std::size_t value_column = 0;  // from 0; 0 if there is none
  std::size_t most_fields = 0;   // 0 for any number
  std::string_view header = {};  // the first column's name, which no row may start with
};

// None if any line is of another kind: the general reader then takes the whole text, and finds the
// words for what is wrong.
std::optional<EdgeBatch> ParsePlainRows(std::string_view text, char delimiter,
                                        const PlainForm& form);

struct TableBody {
  char delimiter = kBlanks;
  std::uint64_t first_line = 1;

  bool marked_names = false;       // "#tag" is a name, and only "# text" a comment
  bool lettered_comments = false;  // DIMACS starts them with c
  bool empty_rows = false;         // count, as in METIS
  std::optional<PlainForm> plain;  // of the rows that are edges without a closer look
};

// `take_row` gets the next line or row off the scanner, and is false if a quote is open at its end.
void ReadTableBody(ByteStream& stream, const TableBody& body, EdgeCollector& edges,
                   absl::FunctionRef<bool(RowScanner&)> take_row);

// Calls take(row) for every row but comments.
void ForEachRow(ByteStream& stream, const TableBody& body, EdgeCollector& edges,
                absl::FunctionRef<void(Row&)> take);

}  // namespace eulerank
