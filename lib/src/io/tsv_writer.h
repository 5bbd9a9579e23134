// Writes a row for each vertex or edge, with the text made in parallel on the caller's arena.
#pragma once

#include <functional>

#include "eulerank/hierarchy.h"
#include "eulerank/read.h"

namespace eulerank {

inline constexpr std::string_view kEdgeHeader = "source\ttarget\n";
inline constexpr std::string_view kWeightedEdgeHeader = "source\ttarget\tweight\n";
inline constexpr std::string_view kRankHeader = "vertex\trank\tagony_rank\n";

// `graph` must outlive the writer.
class TsvWriter {
 public:
  using Sink = std::function<absl::Status(std::string_view)>;

  TsvWriter(const Graph& graph, const VertexNames& names);

  // Those with an amount above 0, which for a weighted graph is a third column.
  absl::Status WriteEdges(const std::function<Weight(EdgeId)>& amount, const WeightUnit& unit,
                          const Sink& sink) const;

  absl::Status WriteRanks(const Hierarchy& hierarchy, const Sink& sink) const;

 private:
  absl::Status WriteInBatches(const std::function<void(Vertex, std::string&)>& add_rows,
                              const Sink& sink) const;

  const Graph& graph_;
  std::vector<std::string> fields_;  // by vertex
};

// Writes a tab-separated list that ReadGraph() reads back with the same names and edges. Each line
// of `comment` follows a '#'. The file appears whole or not at all.
absl::Status WriteEdgeList(const Graph& graph, const VertexNames& names, const std::string& comment,
                           const std::filesystem::path& path, const WeightUnit& unit = {});

}  // namespace eulerank
