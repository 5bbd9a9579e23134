#include "io/table/matrix_labels.h"

#include "io/table/matrix_shape.h"

namespace eulerank {

bool MatrixLabels::AddColumn(const std::string& label, bool may_be_altered_by_r) {
  const Vertex vertex = columns_.size();
  names_[vertex] = columns_.emplace_back(label);
  if (may_be_altered_by_r) loosely_called_.emplace(LooseLabel(label), vertex);
  return column_called_.emplace(label, vertex).second;
}

std::optional<Vertex> MatrixLabels::AddRow(const std::string& label, std::optional<Vertex> place) {
  if (!rows_.insert(label).second) return std::nullopt;
  const Vertex vertex = place ? *place : VertexCalled(label);
  names_[vertex] = label;
  return vertex;
}

Vertex MatrixLabels::VertexCalled(const std::string& label) {
  if (const auto exact = column_called_.find(label); exact != column_called_.end())
    return exact->second;
  const auto loose = loosely_called_.find(LooseLabel(label));
  if (loose != loosely_called_.end() && !rows_.contains(names_[loose->second]) &&
      HasAny(columns_[loose->second], ".X"))
    return loose->second;
  names_.emplace_back();
  return names_.size() - 1;
}

std::vector<std::string> MatrixLabels::OneSided() const {
  std::vector<std::string> labels;
  for (std::size_t v = 0; v < names_.size(); ++v) {
    if (v >= columns_.size() || !rows_.contains(names_[v])) labels.push_back(names_[v]);
  }
  return labels;
}

}  // namespace eulerank
