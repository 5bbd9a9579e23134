// How the analyses read --known and --pairs.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/vertex_list.h"

namespace eulerank::bench {

// ReadVertexList(), with the header, the columns and the names that the graph lacks on standard
// error. InvalidArgument also if no row is known.
absl::StatusOr<std::vector<ListedRow>> LoadVertexList(const std::string& path, std::size_t width,
                                                      const VertexNames& names);

}  // namespace eulerank::bench
