#pragma once

#include <filesystem>
#include <string>

#include "absl/status/status.h"
#include "eulerank/read.h"

namespace eulerank {

// Writes a tab-separated list that ReadGraph() reads back with the same names and edges. Each line
// of `comment` follows a '#'. The file appears whole or not at all.
absl::Status WriteEdgeList(const Graph& graph, const VertexNames& names, const std::string& comment,
                           const std::filesystem::path& path, const WeightUnit& unit = {});

}  // namespace eulerank
