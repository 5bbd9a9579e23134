#include "report/table.h"

#include <algorithm>
#include <functional>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"

namespace eulerank::bench {
namespace {

using Row = std::vector<std::string>;

bool IsNumeral(const std::string& text) {
  double number = 0;
  return !text.empty() && absl::ascii_isdigit(text.back()) && absl::SimpleAtod(text, &number);
}

bool IsRightAligned(const Table& table, std::size_t column) {
  return column > 0 &&
         std::ranges::any_of(table.rows, [&](const Row& row) { return IsNumeral(row[column]); });
}

std::string OneLine(std::string text) {
  std::ranges::replace_if(text, absl::ascii_iscntrl, ' ');
  return text;
}

// With every piece of text on one line and escaped, and every row as long as the header.
Table Escaped(Table table, const std::function<std::string(const std::string&)>& escape) {
  const auto apply = [&](Row& row) {
    for (std::string& text : row) text = escape(OneLine(text));
  };
  table.title = escape(OneLine(table.title));
  apply(table.header);
  apply(table.notes);
  for (Row& row : table.rows) {
    row.resize(table.header.size());
    apply(row);
  }
  return table;
}

bool StartsACharacter(char byte) { return (byte & 0xc0) != 0x80; }

std::size_t TextWidth(const std::string& text) {
  return std::ranges::count_if(text, StartsACharacter);
}

Row Wrapped(const std::string& text, std::size_t width) {
  Row lines;
  for (const std::string& word : Row(absl::StrSplit(text, ' '))) {
    if (lines.empty() || TextWidth(lines.back()) + 1 + TextWidth(word) > width) {
      lines.push_back(word);
    } else {
      lines.back() += " " + word;
    }
  }
  return lines;
}

std::string MarkdownText(const std::string& text) {
  return absl::StrReplaceAll(text, {{"\\", "\\\\"},
                                    {"|", "\\|"},
                                    {"*", "\\*"},
                                    {"_", "\\_"},
                                    {"`", "\\`"},
                                    {"[", "\\["},
                                    {"~", "\\~"},
                                    {"$", "\\$"},
                                    {"&", "&amp;"},
                                    {"<", "&lt;"}});
}

// A spreadsheet would run text that starts like a formula; after an apostrophe it shows it.
std::string CsvField(const std::string& text) {
  const std::string start(absl::StripLeadingAsciiWhitespace(text));
  const bool formula = start.size() > 1 && absl::StrContains("=+-@", start[0]) && !IsNumeral(text);
  std::string field = formula ? "'" + text : text;
  if (field.find_first_of("\",;") == std::string::npos) return field;
  return absl::StrCat("\"", absl::StrReplaceAll(field, {{"\"", "\"\""}}), "\"");
}

std::string LatexText(const std::string& text) {
  return absl::StrReplaceAll(text, {{"\\", "\\textbackslash{}"},
                                    {"{", "\\{"},
                                    {"}", "\\}"},
                                    {"$", "\\$"},
                                    {"&", "\\&"},
                                    {"#", "\\#"},
                                    {"%", "\\%"},
                                    {"_", "\\_"},
                                    {"^", "\\textasciicircum{}"},
                                    {"~", "\\textasciitilde{}"},
                                    {"<", "\\textless{}"},
                                    {">", "\\textgreater{}"},
                                    {"|", "\\textbar{}"},
                                    {"[", "{[}"},
                                    {"*", "{*}"},
                                    {"--", "-{}-"}});
}

}  // namespace

std::string HtmlText(const std::string& text) {
  return absl::StrReplaceAll(
      text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

// Headings wrap to the width of their columns, which keeps wide tables on the screen.
std::string ToTerminal(const Table& table) {
  const Table plain = Escaped(table, std::identity());
  std::vector<Row> headings;
  std::vector<std::size_t> widths;
  std::size_t height = 0;
  for (std::size_t c = 0; c < plain.header.size(); ++c) {
    std::size_t width = std::min<std::size_t>(6, TextWidth(plain.header[c]));
    for (const Row& row : plain.rows) width = std::max(width, TextWidth(row[c]));
    headings.push_back(Wrapped(plain.header[c], width));
    for (const std::string& line : headings[c]) width = std::max(width, TextWidth(line));
    widths.push_back(width);
    height = std::max(height, headings[c].size());
  }
  std::vector<Row> lines(height + 1, Row(widths.size()));
  std::vector<bool> right(widths.size());
  for (std::size_t c = 0; c < widths.size(); ++c) {
    for (std::size_t i = 0; i < headings[c].size(); ++i)
      lines[height - headings[c].size() + i][c] = headings[c][i];
    lines[height][c] = std::string(widths[c], '-');
    right[c] = IsRightAligned(plain, c);
  }
  lines.insert(lines.end(), plain.rows.begin(), plain.rows.end());

  std::string text = plain.title.empty() ? "" : ScreenText(plain.title);
  for (Row& line : lines) {
    for (std::size_t c = 0; c < widths.size(); ++c) {
      line[c].insert(right[c] ? 0 : line[c].size(), widths[c] - TextWidth(line[c]), ' ');
    }
    absl::StrAppend(&text, absl::StripTrailingAsciiWhitespace(absl::StrJoin(line, "  ")), "\n");
  }
  for (const std::string& note : plain.notes) text += ScreenText("* " + note);
  return text;
}

std::string ToScreen(const Table& table) {
  constexpr std::size_t kWidestCell = 30;
  const Table plain =
      Escaped(table, [](const std::string& text) { return Shortened(text, kWidestCell); });
  const auto with_columns = [&](const std::vector<std::size_t>& columns) {
    Table part{.rows = std::vector<Row>(plain.rows.size())};
    for (const std::size_t c : columns) {
      part.header.push_back(plain.header[c]);
      for (std::size_t r = 0; r < part.rows.size(); ++r) part.rows[r].push_back(plain.rows[r][c]);
    }
    return ToTerminal(part);
  };
  const auto too_wide = [](const std::string& text) {
    return std::ranges::any_of(Row(absl::StrSplit(text, '\n')),
                               [](const auto& line) { return TextWidth(line) > kScreenWidth; });
  };
  std::string text = ScreenText(table.title);
  std::vector<std::size_t> columns = {0};
  for (std::size_t c = 1; c < plain.header.size(); ++c) {
    const std::string so_far = with_columns(columns);
    columns.push_back(c);
    if (!too_wide(with_columns(columns))) continue;
    text += so_far;
    columns = {0, c};
  }
  text += with_columns(columns);
  for (const std::string& note : table.notes) text += ScreenText("* " + note);
  return text;
}

std::string ScreenText(const std::string& text, const std::string& indent) {
  return absl::StrJoin(Wrapped(OneLine(text), kScreenWidth - indent.size()), "\n" + indent) + "\n";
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

std::string ToMarkdown(const Table& table) {
  const Table safe = Escaped(table, MarkdownText);
  std::string text = "### " + safe.title;
  if (!safe.rows.empty()) {
    absl::StrAppend(&text, "\n\n| ", absl::StrJoin(safe.header, " | "), " |\n|");
    for (std::size_t c = 0; c < safe.header.size(); ++c)
      text += IsRightAligned(safe, c) ? " ---: |" : " --- |";
  }
  for (const Row& row : safe.rows) absl::StrAppend(&text, "\n| ", absl::StrJoin(row, " | "), " |");
  text += safe.notes.empty() ? "\n" : "\n\n";
  for (const std::string& note : safe.notes) absl::StrAppend(&text, "- ", note, "\n");
  return text;
}

std::string ToCsv(const Table& table) {
  const Table safe = Escaped(table, CsvField);
  std::string text = absl::StrJoin(safe.header, ",") + "\n";
  for (const Row& row : safe.rows) absl::StrAppend(&text, absl::StrJoin(row, ","), "\n");
  return text;
}

std::string ToLatex(const Table& table) {
  const Table safe = Escaped(table, LatexText);
  std::string text = absl::StrCat(
      "% Needs \\usepackage{booktabs}.\n\\begin{table*}\n\\centering\\scriptsize\n"
      "\\caption{",
      safe.title, "}\n\\begin{tabular}{");
  for (std::size_t c = 0; c < safe.header.size(); ++c) text += IsRightAligned(safe, c) ? 'r' : 'l';
  absl::StrAppend(&text, "}\n\\toprule\n", absl::StrJoin(safe.header, " & "), " \\\\\n\\midrule\n");
  for (const Row& row : safe.rows) absl::StrAppend(&text, absl::StrJoin(row, " & "), " \\\\\n");
  text += "\\bottomrule\n\\end{tabular}\n";
  for (const std::string& note : safe.notes)
    absl::StrAppend(&text, "\\par\\raggedright ", note, "\n");
  return text + "\\end{table*}\n";
}

std::string ToHtml(const Table& table) {
  const Table safe = Escaped(table, HtmlText);
  std::vector<const char*> classes(safe.header.size());
  for (std::size_t c = 0; c < classes.size(); ++c)
    classes[c] = IsRightAligned(safe, c) ? " class=n" : "";
  std::string text = "<div class=table><table>\n";
  const auto add_row = [&](const Row& row, const char* tag) {
    text += std::ranges::count(row, "paper") > 0 ? "<tr class=paper>" : "<tr>";
    for (std::size_t c = 0; c < row.size(); ++c)
      absl::StrAppend(&text, "<", tag, classes[c], ">", row[c]);
    text += "\n";
  };
  add_row(safe.header, "th");
  for (const Row& row : safe.rows) add_row(row, "td");
  text += "</table></div>\n";
  for (const std::string& note : safe.notes)
    absl::StrAppend(&text, "<p class=note>", note, "</p>\n");
  return text;
}

}  // namespace eulerank::bench
