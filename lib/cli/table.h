// A table of text, and its form on a terminal.
#pragma once

#include <limits>
#include <string>
#include <vector>

namespace eulerank::cli {

inline constexpr std::size_t kScreenWidth = 80;

// What a row is about. Its text cannot tell, since a graph or a solver may have any name.
struct RowTag {
  enum Source { kOurs, kOrders, kPaper };  // kOrders: ours, over shuffles of the graph

  std::string graph;
  std::string short_name;  // in place of its first cell, where room is scarce
  Source source = kOurs;
};

struct Table {
  std::string name;  // of its files
  std::string title;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;
  std::vector<std::string> notes;    // what a reader must know, in few words
  std::vector<std::string> details;  // further notes, which in LaTeX are comments
  std::size_t keys = 1;              // the first columns, which say which row is which
  std::vector<RowTag> tags;          // one for each row, but those at the end may have none
  bool has_sources = false;          // the second column names each row's source
};

// Columns that do not fit the width continue below, beside the keys.
std::string ToTerminal(const Table& table,
                       std::size_t width = std::numeric_limits<std::size_t>::max());

// Broken into lines of at most kScreenWidth, of which all but the first start with `indent`.
std::string ScreenText(const std::string& text, const std::string& indent = "  ");

// With its middle left out, if it has more than `width` characters.
std::string Shortened(const std::string& text, std::size_t width);

}  // namespace eulerank::cli
