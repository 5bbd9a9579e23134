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
  // Called for one piece at a time, in order, from any thread.
  using Sink = std::function<void(std::string_view)>;

  TsvWriter(const Graph& graph, const VertexNames& names);

  // Those with an amount above 0, which for a weighted graph is a third column.
  void WriteEdges(const std::function<Weight(EdgeId)>& amount, const WeightUnit& unit,
                  const Sink& sink) const;

  // To follow those. Its weight is left empty, since the graph does not know it.
  std::string SelfLoopRow(Vertex v) const;

  void WriteRanks(const Hierarchy& hierarchy, const Sink& sink) const;

 private:
  // For the vertices from the first to before the second.
  using AddRows = std::function<void(Vertex, Vertex, std::string&)>;

  void WriteInBatches(const AddRows& add_rows, const Sink& sink) const;

  const Graph& graph_;
  std::vector<std::string> fields_;  // by vertex
};

}  // namespace eulerank
