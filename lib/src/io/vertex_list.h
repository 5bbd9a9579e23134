// Reads users' lists of vertices, one or two to a row, by the rules for tables.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "eulerank/read.h"

namespace eulerank {

struct ListedRow {
  std::vector<std::string> names;
  std::vector<Vertex> vertices;  // empty if the graph lacks one of the names
};

struct VertexList {
  std::vector<ListedRow> rows;       // in the file's order
  std::uint64_t header_line = 0;     // 0 if there is none
  std::vector<std::size_t> columns;  // that were read, from 0
};

// `width` is 1 or 2. The graph's own names are evidence too: of the columns, of whether a row is a
// header or a comment, and of a row that is split otherwise than the rest.
// InvalidArgument: a row is short, or the columns are in doubt.
absl::StatusOr<VertexList> ReadVertexList(const std::filesystem::path& path, std::size_t width,
                                          const VertexNames& names);

using FindVertex = std::function<std::optional<Vertex>(std::string_view name)>;

// The same for edges, or else those of a graph in a format that is known by its content. A row that
// is "source" and "target" without quotes is never an edge, wherever it stands: an edge that is
// ignored by mistake would hide cycles.
absl::StatusOr<VertexList> ReadEdgesToIgnore(const std::filesystem::path& path,
                                             const FindVertex& find);

}  // namespace eulerank
