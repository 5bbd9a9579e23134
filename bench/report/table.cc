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

bool IsPapersRow(const Table& table, std::size_t row) {
  return row < table.tags.size() && table.tags[row].source == RowTag::kPaper;
}

bool HasValueOfOurs(const Table& table, std::size_t column) {
  for (std::size_t r = 0; r < table.rows.size(); ++r) {
    const Cells& row = table.rows[r];
    if (!IsPapersRow(table, r) && column < row.size() && !row[column].empty() && row[column] != "-")
      return true;
  }
  return false;
}

}  // namespace

Cells& AddTaggedRow(Cells row, RowTag tag, Table& table) {
  table.tags.resize(table.rows.size());
  table.tags.push_back(std::move(tag));
  return table.rows.emplace_back(std::move(row));
}

bool DropRowsOf(const std::string& graph, Table& table) {
  for (std::ptrdiff_t r = std::ssize(table.tags); r-- > 0;) {
    if (table.tags[r].graph == graph) table.rows.erase(table.rows.begin() + r);
  }
  return std::erase_if(table.tags, [&](const RowTag& tag) { return tag.graph == graph; }) > 0;
}

void DropEmptyColumns(const std::vector<std::string>& columns, Table& table) {
  for (std::size_t c = table.header.size(); c-- > 0;) {
    if (std::ranges::count(columns, table.header[c]) > 0 && !HasValueOfOurs(table, c))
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
  const auto add_row = [&](const Cells& row, const char* tag, bool is_papers) {
    text += is_papers ? "<tr class=published>" : "<tr>";
    for (std::size_t c = 0; c < row.size(); ++c)
      absl::StrAppend(&text, "<", tag, classes[c], ">", row[c]);
    text += "\n";
  };
  add_row(safe.header, "th", /*is_papers=*/false);
  for (std::size_t r = 0; r < safe.rows.size(); ++r)
    add_row(safe.rows[r], "td", IsPapersRow(safe, r));
  text += "</table></div>\n";
  for (const std::string& note : AllNotes(safe))
    absl::StrAppend(&text, "<p class=note>", note, "</p>\n");
  return text;
}

}  // namespace eulerank::bench
