#include "eulerank/read.h"

#include <archive.h>

#include <algorithm>
#include <fstream>
#include <iostream>
#include <memory>
#include <sstream>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "base/status_macros.h"
#include "io/atomic_file.h"
#include "io/edge_list_writer.h"
#include "io/text_file.h"

namespace eulerank {

class NameTable {
 public:
  static VertexNames Of(std::vector<std::uint64_t> numbers) {
    VertexNames names;
    names.number_count_ = numbers.size();
    names.numbers_ = std::move(numbers);
    return names;
  }
};

std::string VertexNames::operator[](Vertex v) const {
  return absl::StrCat(numbers_.empty() ? first_number_ + v : numbers_[v]);
}

std::optional<Vertex> VertexNames::Find(std::string_view name) const {
  std::uint64_t number = 0;
  if (!absl::SimpleAtoi(std::string(name), &number)) return std::nullopt;
  const auto found = std::ranges::lower_bound(numbers_, number);
  if (found == numbers_.end() || *found != number) return std::nullopt;
  return found - numbers_.begin();
}

absl::StatusOr<std::string> ReadTextFile(const std::filesystem::path& path) {
  const std::unique_ptr<archive, decltype(&archive_read_free)> in(archive_read_new(),
                                                                  archive_read_free);
  archive_read_support_filter_all(in.get());
  archive_read_support_format_raw(in.get());
  archive_entry* entry = nullptr;
  if (archive_read_open_filename(in.get(), path.c_str(), 1 << 16) != ARCHIVE_OK ||
      archive_read_next_header(in.get(), &entry) != ARCHIVE_OK) {
    return absl::NotFoundError(absl::StrCat("cannot read ", path.string()));
  }
  std::string text;
  std::string block(1 << 16, 0);
  while (const la_ssize_t size = archive_read_data(in.get(), block.data(), block.size())) {
    if (size < 0) return absl::InvalidArgumentError(absl::StrCat(path.string(), " is damaged"));
    text.append(block, 0, size);
  }
  return text;
}

absl::StatusOr<NamedGraph> ReadGraph(const std::filesystem::path& path,
                                     const ReadOptions& options) {
  ASSIGN_OR_RETURN(const std::string text, ReadTextFile(path));
  std::vector<std::uint64_t> ids;
  for (const absl::string_view line : absl::StrSplit(text, absl::ByAnyChar("\r\n"))) {
    if (line.empty() || line[0] == '#' || line[0] == '%') continue;
    const std::vector<absl::string_view> fields =
        absl::StrSplit(line, absl::ByAnyChar(" \t,"), absl::SkipEmpty());
    std::uint64_t u = 0;
    std::uint64_t v = 0;
    double time = 0;
    const auto& filter = options.time_filter;
    if (fields.size() < 2 || !absl::SimpleAtoi(fields[0], &u) || !absl::SimpleAtoi(fields[1], &v) ||
        (filter && !absl::SimpleAtod(fields.at(filter->column - 1), &time))) {
      return absl::InvalidArgumentError(absl::StrCat(path.string(), ": malformed row ", line));
    }
    if (!filter || time <= filter->until) ids.insert(ids.end(), {u, v});
  }
  std::vector<std::uint64_t> numbers = ids;
  std::ranges::sort(numbers);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  const auto vertex = [&](std::uint64_t id) {
    return static_cast<Vertex>(std::ranges::lower_bound(numbers, id) - numbers.begin());
  };
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < ids.size(); i += 2) {
    edges.push_back({vertex(ids[i]), vertex(ids[i + 1])});
  }
  ASSIGN_OR_RETURN(Graph graph, Graph::FromEdges(numbers.size(), edges));
  return NamedGraph{std::move(graph), NameTable::Of(std::move(numbers)), "edge list"};
}

absl::Status WriteEdgeList(const Graph& graph, const VertexNames* names, std::string_view comment,
                           const std::filesystem::path& path) {
  const VertexNames numbers;
  if (names == nullptr) names = &numbers;
  std::string text;
  for (const auto line : absl::StrSplit(std::string(comment), '\n', absl::SkipEmpty())) {
    absl::StrAppend(&text, "# ", line, "\n");
  }
  for (const Edge& edge : graph.Edges()) {
    absl::StrAppend(&text, (*names)[edge.source], "\t", (*names)[edge.target], "\n");
  }
  if (path != "-") return WriteFileAtomically(path, text);
  std::cout << text;
  return absl::OkStatus();
}

}  // namespace eulerank
