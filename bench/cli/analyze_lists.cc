#include "cli/analyze_lists.h"

#include <algorithm>
#include <iostream>
#include <optional>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/escaping.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/status_macros.h"
#include "io/text_file.h"

namespace eulerank::bench {
namespace {

// Without empty fields. Quotes are as in CSV.
std::vector<std::string> ListFields(absl::string_view line, char separator) {
  std::vector<std::string> fields(1);
  bool quoted = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (quoted && line.substr(i, 2) == "\"\"") {
      fields.back() += line[++i];
    } else if (line[i] == '"' && (quoted || absl::StripAsciiWhitespace(fields.back()).empty())) {
      quoted = !quoted;
    } else if (line[i] == separator && !quoted) {
      fields.emplace_back();
    } else {
      fields.back() += line[i];
    }
  }
  for (std::string& field : fields) absl::StripAsciiWhitespace(&field);
  std::erase(fields, "");
  return fields;
}

// The first way to split the line that gives known names; failing that, the first that gives enough
// fields. Spaces separate only where nothing else does, and a single name only beside a number:
// "Ann Lee" is not Ann.
std::optional<ListedRow> ParseListedRow(absl::string_view line, std::size_t width,
                                        const VertexNames& names) {
  std::optional<ListedRow> unknown;
  bool separated = false;
  for (const char separator : {'\n', '\t', ',', ';', ' '}) {
    ListedRow row{.names = ListFields(line, separator)};
    if (row.names.size() < width) continue;
    const auto is_number = [](const std::string& text) { return absl::ascii_isdigit(text[0]); };
    const bool is_one_name = width == 1 && std::ranges::none_of(row.names, is_number);
    if (separator == ' ' && (separated || is_one_name)) continue;
    separated = separated || row.names.size() > 1;
    row.names.resize(width);
    for (const std::string& name : row.names) {
      if (const std::optional<Vertex> v = names.Find(name)) row.vertices.push_back(*v);
    }
    if (row.vertices.size() == width) return row;
    if (!unknown) unknown = ListedRow{.names = row.names};
  }
  return unknown;
}

bool IsListHeader(const ListedRow& row) {
  static const std::set<std::string> words = {"from",   "id",  "label", "name",  "node",
                                              "source", "src", "user",  "vertex"};
  const std::string first = absl::AsciiStrToLower(row.names[0]);
  return row.vertices.empty() && words.contains(first.substr(0, first.find_first_of("\t,;")));
}

void ReportUnknownRows(const std::string& path, const std::vector<ListedRow>& rows) {
  constexpr std::size_t kShown = 5;
  std::vector<std::string> unknown;
  for (const ListedRow& row : rows) {
    if (row.vertices.empty())
      unknown.push_back(absl::Utf8SafeCEscape(absl::StrJoin(row.names, " ")));
  }
  if (unknown.empty()) return;
  std::cerr << path << ": " << unknown.size() << " of " << rows.size()
            << " rows name a vertex that is not in the graph: "
            << absl::StrJoin(absl::MakeSpan(unknown).subspan(0, kShown), "; ")
            << (unknown.size() > kShown ? "; ...\n" : "\n");
}

}  // namespace

absl::StatusOr<std::vector<ListedRow>> ReadVertexList(const std::string& path, std::size_t width,
                                                      const VertexNames& names) {
  ASSIGN_OR_RETURN(const std::string text, ReadTextFile(path));
  std::vector<ListedRow> rows;
  std::size_t line_number = 0;
  for (const absl::string_view line : absl::StrSplit(text, '\n')) {
    ++line_number;
    const std::size_t start = line.find_first_not_of(" \t,;");
    if (start == absl::string_view::npos) continue;
    std::optional<ListedRow> row = ParseListedRow(line, width, names);
    if ((!row || row->vertices.empty()) && (line[start] == '#' || line[start] == '%')) continue;
    if (!row) {
      return absl::InvalidArgumentError(absl::StrCat(
          path, ":", line_number, ": expected ", width == 1 ? "a name" : "two names", " in a row"));
    }
    if (rows.empty() && IsListHeader(*row)) {
      std::cerr << path << ": header on line " << line_number << " skipped\n";
    } else {
      rows.push_back(*std::move(row));
    }
  }
  ReportUnknownRows(path, rows);
  if (std::ranges::all_of(rows, [](const ListedRow& row) { return row.vertices.empty(); })) {
    return absl::InvalidArgumentError(path + ": no row names vertices of the graph");
  }
  return rows;
}

}  // namespace eulerank::bench
