// A table of text, and the forms that it is written in. Each form escapes what it must, so that
// names from configs and files stay plain text.
#pragma once

#include <string>
#include <vector>

namespace eulerank::bench {

inline constexpr std::size_t kScreenWidth = 80;

struct Table {
  std::string name;  // of its files
  std::string title;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;
  std::vector<std::string> notes;
};

std::string ToTerminal(const Table& table);
std::string ToMarkdown(const Table& table);
std::string ToCsv(const Table& table);  // without the title and the notes
std::string ToLatex(const Table& table);
std::string ToHtml(const Table& table);

// For the terminal too, but within kScreenWidth: columns that do not fit continue below.
std::string ToScreen(const Table& table);

// Broken into lines of at most kScreenWidth, of which all but the first start with `indent`.
std::string ScreenText(const std::string& text, const std::string& indent = "  ");

// With its middle left out, if it has more than `width` characters.
std::string Shortened(const std::string& text, std::size_t width);

std::string HtmlText(const std::string& text);

}  // namespace eulerank::bench
