#include "report/table.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "cli/layout.h"

namespace eulerank::bench {
namespace {

using cli::Cells;

// A spreadsheet would run text that starts like a formula; after an apostrophe it shows it.
std::string CsvField(const std::string& text) {
  const std::string start(absl::StripLeadingAsciiWhitespace(text));
  const bool formula =
      start.size() > 1 && absl::StrContains("=+-@", start[0]) && !cli::IsNumeral(text);
  std::string field = formula ? "'" + text : text;
  if (field.find_first_of("\",;") == std::string::npos) return field;
  return absl::StrCat("\"", absl::StrReplaceAll(field, {{"\"", "\"\""}}), "\"");
}

Cells AllNotes(const Table& table) {
  Cells notes = table.notes;
  notes.insert(notes.end(), table.details.begin(), table.details.end());
  return notes;
}

}  // namespace

void DropEmptyColumns(const std::vector<std::string>& columns, Table& table) {
  const bool has_sources = table.header.at(1) == "source";
  for (std::size_t c = table.header.size(); c-- > 0;) {
    const auto is_filled = [&](const Cells& row) {
      const bool is_papers = has_sources && row[1] == "paper";
      return !is_papers && c < row.size() && !row[c].empty() && row[c] != "-";
    };
    if (std::ranges::count(columns, table.header[c]) > 0 &&
        std::ranges::none_of(table.rows, is_filled))
      DropColumn(c, table);
  }
}

void DropColumn(std::size_t column, Table& table) {
  const auto drop = [&](Cells& row) {
    if (column < row.size()) row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
  };
  drop(table.header);
  std::ranges::for_each(table.rows, drop);
  if (column < table.keys) --table.keys;
}

std::string MarkdownText(const std::string& text) {
  return absl::StrReplaceAll(cli::OneLine(text), {{"\\", "\\\\"},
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

std::string HtmlText(const std::string& text) {
  return absl::StrReplaceAll(
      text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

std::string ToMarkdown(const Table& table) {
  const Table safe = cli::Escaped(table, MarkdownText);
  std::string text = "### " + safe.title;
  if (!safe.rows.empty()) {
    absl::StrAppend(&text, "\n\n| ", absl::StrJoin(safe.header, " | "), " |\n|");
    for (std::size_t c = 0; c < safe.header.size(); ++c)
      text += cli::IsRightAligned(safe, c) ? " ---: |" : " --- |";
  }
  for (const Cells& row : safe.rows)
    absl::StrAppend(&text, "\n| ", absl::StrJoin(row, " | "), " |");
  text += AllNotes(safe).empty() ? "\n" : "\n\n";
  for (const std::string& note : AllNotes(safe)) absl::StrAppend(&text, "- ", note, "\n");
  return text;
}

std::string ToCsv(const Table& table) {
  const Table safe = cli::Escaped(table, CsvField);
  std::string text = absl::StrJoin(safe.header, ",") + "\n";
  for (const Cells& row : safe.rows) absl::StrAppend(&text, absl::StrJoin(row, ","), "\n");
  return text;
}

std::string ToHtml(const Table& table) {
  const Table safe = cli::Escaped(table, HtmlText);
  constexpr std::size_t kLongestUnbroken = 16;
  std::vector<const char*> classes(safe.header.size());
  for (std::size_t c = 0; c < classes.size(); ++c) {
    const auto is_short = [&](const Cells& row) { return row[c].size() <= kLongestUnbroken; };
    classes[c] = std::ranges::all_of(safe.rows, is_short) ? " class=short" : "";
    if (cli::IsRightAligned(safe, c)) classes[c] = " class=n";
  }
  std::string text = "<div class=table><table>\n";
  const auto add_row = [&](const Cells& row, const char* tag) {
    text += std::ranges::count(row, "paper") > 0 ? "<tr class=published>" : "<tr>";
    for (std::size_t c = 0; c < row.size(); ++c)
      absl::StrAppend(&text, "<", tag, classes[c], ">", row[c]);
    text += "\n";
  };
  add_row(safe.header, "th");
  for (const Cells& row : safe.rows) add_row(row, "td");
  text += "</table></div>\n";
  for (const std::string& note : AllNotes(safe))
    absl::StrAppend(&text, "<p class=note>", note, "</p>\n");
  return text;
}

}  // namespace eulerank::bench
