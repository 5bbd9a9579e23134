// The first rows of a table, split by the delimiter that fits them, below their title and header.
#pragma once

#include "absl/types/span.h"
#include "eulerank/read.h"
#include "io/byte_stream.h"
#include "io/rows.h"

namespace eulerank {

inline constexpr std::size_t kSampleRows = 200;
inline constexpr std::size_t kSampleRowsToChoose = 20'000;  // among the columns

// Those that only a header can have. A weight's name may also be a key of networkx's dicts.
std::vector<std::string> ColumnNamesIn(const ReadOptions& options);

// The stream's start, cut to whole lines: about `size` bytes, or more to get past comments.
std::string_view PeekLines(ByteStream& stream, std::size_t size = 64 << 10);

// The first rows that have content. Comments are left out, but for one that is no more than a
// header.
std::vector<Row> SampleRows(std::string_view start, char delimiter, std::size_t most = kSampleRows);

// Its rows point into the text that it was taken from.
struct TableSample {
  char delimiter = kBlanks;
  std::vector<Row> above;  // a title
  std::optional<Row> header;
  std::vector<Row> rows;
  bool has_column_numbers = true;  // for the user to choose by; a DataFrame's go by label alone

  // Where the rows start.
  std::size_t first_byte = 0;
  std::uint64_t first_line = 1;

  std::string_view NameOf(std::size_t column) const { return header ? (*header)[column] : ""; }
  absl::Span<const Row> first_rows() const { return absl::MakeSpan(rows).subspan(0, kSampleRows); }
};

// `start` is whole lines.
TableSample SampleTable(std::string_view start, const ReadOptions& options,
                        std::size_t most_rows = kSampleRows);

// Whether the first row has only words, and none comes again below it or in the first two columns.
bool FirstRowStandsAlone(absl::Span<const Row> rows);

}  // namespace eulerank
