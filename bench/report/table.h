// A table of text, and the forms that it is written in. Each form escapes what it must, so that
// names from configs and files stay plain text.
#pragma once

#include <string>
#include <vector>

namespace eulerank::bench {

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

std::string HtmlText(const std::string& text);

}  // namespace eulerank::bench
