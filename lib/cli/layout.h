// What the forms of a table share: its text made safe, and its columns fitted to a width.
#pragma once

#include <functional>

#include "base/utf8.h"
#include "cli/table.h"

namespace eulerank::cli {

using Cells = std::vector<std::string>;

bool IsNumeral(const std::string& text);
bool IsRightAligned(const Table& table, std::size_t column);
std::string OneLine(std::string text);

// With every piece of text on one line and escaped, and every row as long as the header.
Table Escaped(Table table, const std::function<std::string(const std::string&)>& escape);

// The width of a text, in characters or in points.
using Ruler = std::size_t (*)(const std::string&);

// Broken at spaces only.
Cells Wrapped(const std::string& text, std::size_t width, Ruler ruler);

// Some of a table's columns.
struct Block {
  std::vector<Cells> heading;  // its lines
  std::vector<Cells> rows;
  std::vector<std::size_t> widths;
  std::vector<bool> right;
};

struct Room {
  Ruler ruler;
  std::size_t width;
  std::size_t gap;            // between columns
  std::size_t heading_width;  // a heading wraps beyond this, unless its column is wider
};

// As few as fit the room, each starting with the keys. The table must be Escaped().
std::vector<Block> BlocksOf(const Table& table, const Room& room);

}  // namespace eulerank::cli
