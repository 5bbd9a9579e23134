// A table of text, and the forms that it is written in. Each form escapes what it must, so that
// names from configs and files stay plain text.
#pragma once

#include <limits>
#include <string>
#include <vector>

namespace eulerank::bench {

inline constexpr std::size_t kScreenWidth = 80;

struct Table {
  std::string name;  // of its files
  std::string title;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;
  std::vector<std::string> notes;    // what a reader must know, in few words
  std::vector<std::string> details;  // further notes, which in LaTeX are comments
  std::size_t keys = 1;              // the first columns, which say which row is which
};

// Those of the named columns in which no row has a value, other than the rows of the paper's.
void DropEmptyColumns(const std::vector<std::string>& columns, Table& table);
void DropColumn(std::size_t column, Table& table);

std::string ToMarkdown(const Table& table);
std::string ToCsv(const Table& table);  // without the title and the notes
std::string ToHtml(const Table& table);

// Floats that fit a text of 7 by 9 inches, and need only booktabs.
std::string ToLatex(const Table& table);

// Columns that do not fit the width continue below, beside the keys.
std::string ToTerminal(const Table& table,
                       std::size_t width = std::numeric_limits<std::size_t>::max());

// Broken into lines of at most kScreenWidth, of which all but the first start with `indent`.
std::string ScreenText(const std::string& text, const std::string& indent = "  ");

// With its middle left out, if it has more than `width` characters.
std::string Shortened(const std::string& text, std::size_t width);

// On one line.
std::string MarkdownText(const std::string& text);
std::string HtmlText(const std::string& text);

}  // namespace eulerank::bench
