#include "io/tsv_writer.h"

#include "absl/strings/str_cat.h"
#include "base/parallel.h"
#include "io/rows.h"
#include "io/text.h"

namespace eulerank {

TsvWriter::TsvWriter(const Graph& graph, const VertexNames& names)
    : graph_(graph), fields_(graph.vertex_count()) {
  ParallelFor(fields_.size(), 8 * kVertexGrain, [&](Vertex v) {
    std::string& name = fields_[v] = names[v];
    // It would otherwise read back as something else.
    if (Trimmed(name) != name || HasAny(name, "\t\r\n") || HasAny(name.substr(0, 1), "\"#%") ||
        name == "source")
      name = Quoted(name);
  });
}

void TsvWriter::WriteInBatches(const std::function<void(Vertex, std::string&)>& add_rows,
                               const Sink& sink) const {
  constexpr std::size_t kVerticesInPart = 2048;
  std::vector<std::string> parts(4 * ThreadCount());
  for (std::size_t first = 0; first < fields_.size(); first += parts.size() * kVerticesInPart) {
    ParallelFor(parts.size(), 1, [&](std::size_t part) {
      std::string text = std::move(parts[part]);
      text.clear();
      const std::size_t begin = first + part * kVerticesInPart;
      for (std::size_t v = begin; v < std::min(begin + kVerticesInPart, fields_.size()); ++v)
        add_rows(v, text);
      parts[part] = std::move(text);
    });
    for (const std::string& text : parts) sink(text);
  }
}

void TsvWriter::WriteEdges(const std::function<Weight(EdgeId)>& amount, const WeightUnit& unit,
                           const Sink& sink) const {
  sink(graph_.weighted() ? kWeightedEdgeHeader : kEdgeHeader);
  const auto add_rows = [&](Vertex u, std::string& text) {
    for (EdgeId e = graph_.first_edge(u); e < graph_.end_edge(u); ++e) {
      const Weight weight = amount(e);
      if (weight == 0) continue;
      (text += fields_[u]) += '\t';
      text += fields_[graph_.target(e)];
      if (graph_.weighted()) (text += '\t') += unit.Text(weight);
      text += '\n';
    }
  };
  WriteInBatches(add_rows, sink);
}

void TsvWriter::WriteRanks(const Hierarchy& hierarchy, const Sink& sink) const {
  sink(kRankHeader);
  const auto add_row = [&](Vertex v, std::string& text) {
    absl::StrAppend(&text, fields_[v], "\t", hierarchy.rank[v], "\t");
    if (hierarchy.certified) absl::StrAppend(&text, hierarchy.agony_rank[v]);
    text += '\n';
  };
  WriteInBatches(add_row, sink);
}

}  // namespace eulerank
