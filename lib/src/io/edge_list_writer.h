#pragma once

#include <filesystem>
#include <string_view>

#include "absl/status/status.h"
#include "eulerank/read.h"

namespace eulerank {

// Writes a tab-separated list that ReadGraph() reads back with the same names and edges. Without
// `names`, vertices go by their numbers. Each line of `comment` follows a '#'. The file appears
// whole or not at all; "-" is standard output.
absl::Status WriteEdgeList(const Graph& graph, const VertexNames* names, std::string_view comment,
                           const std::filesystem::path& path);

}  // namespace eulerank
