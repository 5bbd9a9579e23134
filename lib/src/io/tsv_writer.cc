#include "io/tsv_writer.h"

#include "absl/strings/str_cat.h"
#include "base/parallel.h"
#include "base/prefetch.h"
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

// One thread hands a batch to the sink while the others make the next.
void TsvWriter::WriteInBatches(const AddRows& add_rows, const Sink& sink) const {
  constexpr std::size_t kVerticesInPart = 1024;
  const std::size_t n = fields_.size();
  const std::size_t parts = std::min(16 * ThreadCount(), 1 + n / kVerticesInPart);
  std::vector<std::string> making(parts);
  std::vector<std::string> made(parts);
  const auto hand_over = [&] {
    for (const std::string& text : made) sink(text);
  };
  for (std::size_t first = 0; first < n; first += parts * kVerticesInPart) {
    ParallelFor(1 + parts, parts == 1 ? 2 : 1, [&](std::size_t task) {
      if (task == 0) return hand_over();
      std::string text = std::move(making[task - 1]);  // its size would share a line with others
      text.clear();
      const std::size_t begin = std::min(first + (task - 1) * kVerticesInPart, n);
      add_rows(begin, std::min(begin + kVerticesInPart, n), text);
      making[task - 1] = std::move(text);
    });
    making.swap(made);
  }
  hand_over();
}

void TsvWriter::WriteEdges(const std::function<Weight(EdgeId)>& amount, const WeightUnit& unit,
                           const Sink& sink) const {
  struct Line {
    Edge edge;
    Weight weight;
  };
  sink(graph_.weighted() ? kWeightedEdgeHeader : kEdgeHeader);
  const auto add_rows = [&](Vertex begin, Vertex end, std::string& text) {
    ScratchVector<Line> rows;
    for (Vertex u = begin; u < end; ++u) {
      for (EdgeId e = graph_.first_edge(u); e < graph_.end_edge(u); ++e) {
        if (const Weight weight = amount(e)) rows.push_back({{u, graph_.target(e)}, weight});
      }
    }
    const auto name_of_target = [&](const Line& row) { return &fields_[row.edge.target]; };
    ForEachFetched(rows, name_of_target, [&](const Line& row) {
      (text += fields_[row.edge.source]) += '\t';
      text += fields_[row.edge.target];
      if (graph_.weighted()) (text += '\t') += unit.Text(row.weight);
      text += '\n';
    });
  };
  WriteInBatches(add_rows, sink);
}

std::string TsvWriter::SelfLoopRow(Vertex v) const {
  return absl::StrCat(fields_[v], "\t", fields_[v], graph_.weighted() ? "\t\n" : "\n");
}

void TsvWriter::WriteRanks(const Hierarchy& hierarchy, const Sink& sink) const {
  sink(kRankHeader);
  const auto add_rows = [&](Vertex begin, Vertex end, std::string& text) {
    for (Vertex v = begin; v < end; ++v) {
      absl::StrAppend(&text, fields_[v], "\t", hierarchy.rank[v], "\t");
      if (hierarchy.certified) absl::StrAppend(&text, hierarchy.agony_rank[v]);
      text += '\n';
    }
  };
  WriteInBatches(add_rows, sink);
}

}  // namespace eulerank
