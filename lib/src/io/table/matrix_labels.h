// Finds the vertices of a matrix by matching the labels of its rows with those of its columns.
// Files and Python's matrices both come here.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "eulerank/graph.h"

namespace eulerank {

// The columns are the first vertices, and the rows that have no column follow.
class MatrixLabels {
 public:
  explicit MatrixLabels(std::size_t columns) : names_(columns) {}

  // In their order, and before the rows. False if another column has the label.
  bool AddColumn(const std::string& label, bool may_be_altered_by_r = true);

  // The row's vertex: `place` if given, or else by the label. None if another row has the label.
  std::optional<Vertex> AddRow(const std::string& label, std::optional<Vertex> place = {});

  bool HasColumn(const std::string& label) const { return column_called_.contains(label); }

  // By vertex: the label of its row, or else of its column. Empty if it has neither.
  const std::vector<std::string>& names() const { return names_; }

  // The labels that have a row or a column, but not both.
  std::vector<std::string> OneSided() const;

 private:
  Vertex VertexCalled(const std::string& label);

  std::vector<std::string> names_;
  std::vector<std::string> columns_;
  absl::flat_hash_map<std::string, Vertex> column_called_;
  absl::flat_hash_map<std::string, Vertex> loosely_called_;
  absl::flat_hash_set<std::string> rows_;
};

}  // namespace eulerank
