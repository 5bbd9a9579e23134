// Tables and text for the terminal.
#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "cli/layout.h"

namespace eulerank::cli {
namespace {

std::size_t Characters(const std::string& text) {
  return std::ranges::count_if(text, StartsACharacter);
}

std::string BlockText(const Block& block) {
  std::vector<Cells> lines = block.heading;
  Cells& rule = lines.emplace_back();
  for (const std::size_t width : block.widths) rule.emplace_back(width, '-');
  lines.insert(lines.end(), block.rows.begin(), block.rows.end());
  std::string text;
  for (Cells& line : lines) {
    for (std::size_t c = 0; c < line.size(); ++c)
      line[c].insert(block.right[c] ? 0 : line[c].size(), block.widths[c] - Characters(line[c]),
                     ' ');
    absl::StrAppend(&text, absl::StripTrailingAsciiWhitespace(absl::StrJoin(line, "  ")), "\n");
  }
  return text;
}

}  // namespace

std::string ToTerminal(const Table& table, std::size_t width) {
  const Table plain = Escaped(table, std::identity());
  std::string text = plain.title.empty() ? "" : ScreenText(plain.title);
  if (!plain.header.empty()) {
    for (const Block& block : BlocksOf(plain, {Characters, width, 2, 6})) text += BlockText(block);
  }
  for (const Cells& notes : {plain.notes, plain.details}) {
    for (const std::string& note : notes) text += ScreenText("* " + note);
  }
  return text;
}

std::string ScreenText(const std::string& text, const std::string& indent) {
  return absl::StrJoin(Wrapped(OneLine(text), kScreenWidth - indent.size(), Characters),
                       "\n" + indent) +
         "\n";
}

std::string Shortened(const std::string& text, std::size_t width) {
  std::vector<std::size_t> starts;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (StartsACharacter(text[i])) starts.push_back(i);
  }
  if (starts.size() <= width) return text;
  const std::size_t tail = width / 3;
  return text.substr(0, starts[width - tail - 1]) + "…" + text.substr(starts[starts.size() - tail]);
}

}  // namespace eulerank::cli
