#include "cli/analyze_lists.h"

#include <algorithm>
#include <iostream>

#include "absl/strings/escaping.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"

namespace eulerank::bench {
namespace {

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

absl::StatusOr<std::vector<ListedRow>> LoadVertexList(const std::string& path, std::size_t width,
                                                      const VertexNames& names) {
  ASSIGN_OR_RETURN(VertexList list, ReadVertexList(path, width, names));
  std::vector<ListedRow> rows = std::move(list.rows);
  if (list.header_line > 0)
    std::cerr << path << ": header on line " << list.header_line << " skipped\n";
  if (list.columns.front() != 0 || list.columns.back() != width - 1) {
    std::cerr << path << ": names read from column " << list.columns.front() + 1;
    std::cerr << (width == 1 ? "" : " and then " + std::to_string(list.columns.back() + 1)) << "\n";
  }
  ReportUnknownRows(path, rows);
  if (std::ranges::all_of(rows, [](const ListedRow& row) { return row.vertices.empty(); })) {
    return absl::InvalidArgumentError(path + ": no row names vertices of the graph");
  }
  return rows;
}

}  // namespace eulerank::bench
