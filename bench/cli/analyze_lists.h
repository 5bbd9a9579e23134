// Reads users' lists of vertices, one or two to a row, by the rules for tables.
#pragma once

#include <string>
#include <vector>

#include "eulerank/read.h"

namespace eulerank::bench {

struct ListedRow {
  std::vector<std::string> names;
  std::vector<Vertex> vertices;  // empty if the graph lacks one of the names
};

// `width` is 1 or 2. The graph's own names are evidence too: of the columns, of whether a row is a
// header or a comment, and of a row that is split otherwise than the rest. The header, the columns
// and the names that the graph lacks are reported on standard error.
// InvalidArgument: a row is short, the columns are in doubt, or no row is known.
absl::StatusOr<std::vector<ListedRow>> LoadVertexList(const std::string& path, std::size_t width,
                                                      const VertexNames& names,
                                                      bool may_be_empty = false);

}  // namespace eulerank::bench
