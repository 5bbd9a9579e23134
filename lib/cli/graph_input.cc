#include "cli/graph_input.h"

#include <iostream>

#include "absl/strings/escaping.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "io/options.h"
#include "io/reading.h"

namespace eulerank::cli {
namespace {

CLI::Option* AddReadOption(CLI::App& command, const ReadOption& option, ReadOptions& options) {
  const std::string flag = AsFlag({option.name});
  const auto set = [&](const auto& value) {
    if (const absl::Status status = option.Set(options, value); !status.ok())
      throw CLI::ValidationError(AsFlag({option.name}), std::string(status.message()));
  };
  if (option.field.words == 0) {
    return command.add_flag_function(
        flag + (option.field.negatable ? ",!" + AsFlag(Option::Off(option.name)) : ""),
        [set](std::int64_t given) { set(given > 0); }, option.help);
  }
  if (option.field.words == 2) {
    return command.add_option_function<std::vector<std::string>>(flag, set, option.help)
        ->expected(2)
        ->allow_extra_args(false);
  }
  return command.add_option_function<std::string>(flag, set, option.help)
      ->type_name(option.choices.empty() ? "TEXT" : option.choices);
}

void ReportHeader(const std::string& path, const VertexList& list) {
  if (list.header_line > 0)
    std::cerr << path << ": header on line " << list.header_line << " skipped\n";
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

void AddReadOptions(CLI::App& command, ReadOptions& options) {
  for (const ReadOption& option : ReadOptionTable())
    AddReadOption(command, option, options)->group("Input");
  // An unset variable of the shell must not turn them off.
  for (const char* flag : {"--weight", "--winner"}) {
    command.get_option(flag)->check(
        [](const std::string& name) { return name.empty() ? "name a column" : ""; });
  }
}

void AddMaxLevelsOption(CLI::App& command, std::uint32_t& max_levels, const std::string& help) {
  command.add_option("--max-levels", max_levels, help)
      ->type_name("K")
      ->check(CLI::Range(std::int64_t{1}, std::int64_t{kMaxVertices}).description(""));
}

absl::StatusOr<NamedGraph> LoadGraph(const std::string& path, const ReadOptions& options) {
  ASSIGN_OR_RETURN(ReadResult reading, ReadFile(path, options, AsFlag));
  std::cerr << (path == "-" ? "standard input" : path) + ": " + reading.named.summary + "\n";
  return std::move(reading.named);
}

absl::StatusOr<std::vector<ListedRow>> LoadVertexList(const std::string& path, std::size_t width,
                                                      const VertexNames& names, bool may_be_empty) {
  ASSIGN_OR_RETURN(VertexList list, ReadVertexList(path, width, names));
  ReportHeader(path, list);
  std::vector<ListedRow> rows = std::move(list.rows);
  if (may_be_empty && rows.empty()) return rows;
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

absl::StatusOr<std::vector<ListedRow>> LoadEdgesToIgnore(const std::string& path,
                                                         const VertexNames& names) {
  if (path.empty()) return std::vector<ListedRow>();
  const auto find = [&](std::string_view name) { return names.Find(name); };
  ASSIGN_OR_RETURN(VertexList list, ReadEdgesToIgnore(path, find));
  ReportHeader(path, list);
  return std::move(list.rows);
}

Vertices VerticesIn(const std::vector<ListedRow>& rows) {
  Vertices all;
  for (const auto& [names, vertices] : rows) {
    for (std::size_t i = 0; i < names.size(); ++i)
      all.push_back(vertices.empty() ? kUnknownVertex : vertices[i]);
  }
  return all;
}

}  // namespace eulerank::cli
