#include "io/tsv_writer.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "base/arena.h"
#include "base/parallel.h"
#include "base/status_macros.h"
#include "io/atomic_file.h"
#include "io/rows.h"

namespace eulerank {

TsvWriter::TsvWriter(const Graph& graph, const VertexNames& names)
    : graph_(graph), fields_(graph.vertex_count()) {
  ParallelFor(fields_.size(), 8 * kVertexGrain, [&](Vertex v) { fields_[v] = TsvField(names[v]); });
}

absl::Status TsvWriter::WriteInBatches(const std::function<void(Vertex, std::string&)>& add_rows,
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
    for (const std::string& text : parts) RETURN_IF_ERROR(sink(text));
  }
  return absl::OkStatus();
}

absl::Status TsvWriter::WriteEdges(const std::function<Weight(EdgeId)>& amount,
                                   const WeightUnit& unit, const Sink& sink) const {
  RETURN_IF_ERROR(sink(graph_.weighted() ? kWeightedEdgeHeader : kEdgeHeader));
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
  return WriteInBatches(add_rows, sink);
}

absl::Status TsvWriter::WriteRanks(const Hierarchy& hierarchy, const Sink& sink) const {
  RETURN_IF_ERROR(sink(kRankHeader));
  const auto add_row = [&](Vertex v, std::string& text) {
    absl::StrAppend(&text, fields_[v], "\t", hierarchy.rank[v], "\t");
    if (hierarchy.certified) absl::StrAppend(&text, hierarchy.agony_rank[v]);
    text += '\n';
  };
  return WriteInBatches(add_row, sink);
}

absl::Status WriteEdgeList(const Graph& graph, const VertexNames& names, const std::string& comment,
                           const std::filesystem::path& path, const WeightUnit& unit) {
  return RunInArena(0, [&] {
    AtomicFile file(path);
    for (const absl::string_view line :
         absl::StrSplit(comment, absl::ByAnyChar("\r\n"), absl::SkipEmpty())) {
      RETURN_IF_ERROR(file.Append(absl::StrCat("# ", line, "\n")));
    }
    RETURN_IF_ERROR(TsvWriter(graph, names)
                        .WriteEdges([&](EdgeId e) { return graph.weight(e); }, unit,
                                    [&](std::string_view text) { return file.Append(text); }));
    return file.Commit();
  });
}

}  // namespace eulerank
