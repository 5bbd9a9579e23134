// What the start of an edge list, CSV or TSV file shows of its layout.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "eulerank/read.h"
#include "io/rows.h"

namespace eulerank {

struct Layout {
  char delimiter = kBlanks;
  std::size_t source = 0;
  std::size_t target = 1;
  std::optional<std::size_t> type;  // Gephi's column of Directed and Undirected

  std::vector<std::string> header;  // empty if there is none
  std::size_t width = 2;            // of most rows
  bool integer_names = false;

  // Neither a header nor an option says which rows and columns are edges, so what is doubtful is
  // refused.
  bool guessed = false;

  // Where the rows start.
  std::size_t first_byte = 0;
  std::uint64_t first_line = 1;

  std::vector<std::string> notes;
};

// `start` is whole lines. Throws ReadError.
Layout DetectLayout(std::string_view start, const ReadOptions& options);

// A spreadsheet's error value stands where a vertex was, so its row must not vanish.
inline bool StartsLikeComment(std::string_view line) {
  if (!line.starts_with('#')) return line.starts_with('%');
  return std::ranges::none_of(
      std::array{"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"},
      [&](const char* error) { return line.starts_with(error); });
}

// "#tag" or "%x", which may be a name; not "# text" or "##".
inline bool MayBeName(std::string_view line) {
  return line.size() > 1 && line.find_first_of(" \t#%", 1) != 1;
}

}  // namespace eulerank
