// Reads users' lists of vertices, one or two to a row.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/read.h"

namespace eulerank::bench {

struct ListedRow {
  std::vector<std::string> names;
  std::vector<Vertex> vertices;  // empty if the graph lacks one of the names
};

// The first `width` fields of each row, in the file's order. The graph's own names settle how a row
// is split, and whether one that starts with '#' or '%' is a comment. A header, and names that the
// graph lacks, are reported on standard error. InvalidArgument: a row is short, or none is known.
absl::StatusOr<std::vector<ListedRow>> ReadVertexList(const std::string& path, std::size_t width,
                                                      const VertexNames& names);

}  // namespace eulerank::bench
