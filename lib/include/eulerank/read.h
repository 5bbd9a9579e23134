// Reads graphs from files.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank {

// The input's own names for the vertices.
class VertexNames {
 public:
  std::string operator[](Vertex v) const;
  std::optional<Vertex> Find(std::string_view name) const;
};

// Keeps the rows whose number in `column` (from 1) is at most `until`: a snapshot of a timed list.
struct TimeFilter {
  int column = 3;
  double until = 0;
};

struct ReadOptions {
  std::optional<TimeFilter> time_filter;
  int threads = 0;  // 0: all cores
};

struct NamedGraph {
  Graph graph;
  VertexNames names;
  std::string summary;  // one line on what was done: format, header, self-loops, repeats, columns
};

absl::StatusOr<NamedGraph> ReadGraph(const std::filesystem::path& path,
                                     const ReadOptions& options = {});

}  // namespace eulerank
