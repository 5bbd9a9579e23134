#include "cli/layout.h"

#include <algorithm>
#include <numeric>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_split.h"

namespace eulerank::cli {
namespace {

Block BlockOf(const Table& table, const std::vector<std::size_t>& columns, const Room& room) {
  Block block{.rows = std::vector<Cells>(table.rows.size())};
  for (const std::size_t c : columns) {
    std::size_t width = std::min(room.heading_width, room.ruler(table.header[c]));
    for (std::size_t r = 0; r < table.rows.size(); ++r)
      width = std::max(width, room.ruler(block.rows[r].emplace_back(table.rows[r][c])));
    const Cells lines = Wrapped(table.header[c], width, room.ruler);
    while (block.heading.size() < lines.size())
      block.heading.emplace(block.heading.begin(), columns.size());
    for (std::size_t i = 0; i < lines.size(); ++i) {
      block.heading[block.heading.size() - lines.size() + i][block.widths.size()] = lines[i];
      width = std::max(width, room.ruler(lines[i]));
    }
    block.widths.push_back(width);
    block.right.push_back(IsRightAligned(table, c));
  }
  return block;
}

}  // namespace

bool IsNumeral(const std::string& text) {
  double number = 0;
  return !text.empty() && absl::ascii_isdigit(text.back()) && absl::SimpleAtod(text, &number);
}

bool IsRightAligned(const Table& table, std::size_t column) {
  return column > 0 && std::ranges::any_of(table.rows, [&](const Cells& row) {
           const std::string& cell = row[column];
           return IsNumeral(cell.starts_with('>') ? cell.substr(1) : cell);
         });
}

std::string OneLine(std::string text) {
  std::ranges::replace_if(text, absl::ascii_iscntrl, ' ');
  return text;
}

Table Escaped(Table table, const std::function<std::string(const std::string&)>& escape) {
  const auto apply = [&](Cells& row) {
    for (std::string& text : row) text = escape(OneLine(text));
  };
  table.title = escape(OneLine(table.title));
  apply(table.header);
  apply(table.notes);
  apply(table.details);
  for (Cells& row : table.rows) {
    row.resize(table.header.size());
    apply(row);
  }
  return table;
}

Cells Wrapped(const std::string& text, std::size_t width, Ruler ruler) {
  Cells lines;
  for (const std::string& word : Cells(absl::StrSplit(text, ' '))) {
    if (lines.empty() || ruler(lines.back() + " " + word) > width) {
      lines.push_back(word);
    } else {
      lines.back() += " " + word;
    }
  }
  return lines;
}

std::vector<Block> BlocksOf(const Table& table, const Room& room) {
  std::vector<std::size_t> columns(table.header.size());
  std::iota(columns.begin(), columns.end(), 0);
  const std::vector<std::size_t> widths = BlockOf(table, columns, room).widths;
  std::vector<Block> blocks;
  columns.clear();
  for (std::size_t c = 0; c < widths.size(); ++c) {
    std::size_t width = widths[c];
    for (const std::size_t before : columns) width += widths[before] + room.gap;
    if (width > room.width && columns.size() > table.keys) {
      blocks.push_back(BlockOf(table, columns, room));
      columns.resize(table.keys);
    }
    columns.push_back(c);
  }
  blocks.push_back(BlockOf(table, columns, room));
  return blocks;
}

}  // namespace eulerank::cli
