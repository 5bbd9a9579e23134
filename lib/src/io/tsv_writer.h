// Writes a row for each vertex or edge, with the text made in parallel.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "eulerank/read.h"

namespace eulerank {

inline constexpr std::string_view kEdgeHeader = "source\ttarget\n";

// Runs on the caller's arena. `graph` must outlive the writer.
class TsvWriter {
 public:
  using Sink = std::function<absl::Status(std::string_view)>;

  TsvWriter(const Graph& graph, const VertexNames& names);

  absl::Status WriteEdges(const std::function<bool(EdgeId)>& wanted, const Sink& sink) const;

  // Each row is the vertex's name, then what `add_fields` appends.
  absl::Status WriteVertices(const std::function<void(Vertex, std::string&)>& add_fields,
                             const Sink& sink) const;

 private:
  absl::Status WriteInBatches(const std::function<void(Vertex, std::string&)>& add_rows,
                              const Sink& sink) const;

  const Graph& graph_;
  std::vector<std::string> fields_;  // by vertex
};

}  // namespace eulerank
