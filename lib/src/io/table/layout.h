// What the start of an edge list, CSV or TSV file shows of its layout.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "eulerank/read.h"
#include "io/byte_stream.h"
#include "io/table/sample.h"

namespace eulerank {

struct Layout {
  char delimiter = kBlanks;
  std::size_t source = 0;
  std::size_t target = 1;
  std::optional<std::size_t> type;   // Gephi's column of Directed and Undirected
  std::optional<std::size_t> value;  // of weights, or of networkx's dicts
  std::string value_key = "weight";  // in those
  std::optional<std::size_t> time;   // if there is a time filter

  std::vector<std::string> header;  // empty if there is none
  std::size_t width = 2;            // of most rows
  bool integer_names = false;

  // Neither a header nor an option says which rows and columns are edges, so what is doubtful is
  // refused.
  bool guessed = false;

  // The two columns share so many names that words after them are no part of a name.
  bool names_are_whole = false;

  // Where the rows start.
  std::size_t first_byte = 0;
  std::uint64_t first_line = 1;

  std::vector<std::string> notes;
  std::vector<std::string> warnings;
};

// `sample` is of the stream's start. If it leaves a doubt, more of the stream is peeked at, which
// ends its life. Throws ReadError.
Layout DetectLayout(ByteStream& stream, const TableSample& sample, const ReadOptions& options);

}  // namespace eulerank
