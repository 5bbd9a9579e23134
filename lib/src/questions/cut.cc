// Which edges to cut so that no cycle is left.
#include "eulerank/cut.h"

#include "base/counted.h"
#include "base/status_macros.h"
#include "io/read_error.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

Rows CutRows(const Graph& graph, const std::vector<EdgeId>& edges) {
  Vertex source = 0;
  const auto next_source = [&](EdgeId e) {
    while (graph.end_edge(source) <= e) ++source;
    return source;
  };
  Rows rows = {
      {"source", ColumnOf<VertexNumber>(edges, next_source)},
      {"target", ColumnOf<VertexNumber>(edges, [&](EdgeId e) { return graph.target(e); })}};
  if (graph.weighted())
    rows.Set("weight", ColumnOf<Amount>(edges, [&](EdgeId e) { return graph.weight(e); }));
  return rows;
}

// The edges that reading dropped, which no cut of the Graph can list.
void NoteUnlisted(const NamedGraph& input, Findings& findings) {
  const std::size_t self_loops = input.graph.self_loops_dropped();
  std::string list = self_loops > 0 ? Counted(self_loops, "self-loop") : "";
  if (input.unit.zeros > 0) {
    list +=
        (list.empty() ? "" : " and ") + Counted(input.unit.zeros, "edge") +
        (input.unit.agony_error > 0 ? " whose weight is 0 or was rounded to 0" : " of weight 0");
  }
  if (list.empty()) return;
  findings.Note("cut", "Your input also has ", list,
                ", which the cut does not list and which must go too.");
}

absl::StatusOr<Findings> FindCut(const Request& request) {
  const NamedGraph& input = *request.subject.input;
  CutOptions options{.keep = PairsIn<Edge>(request.settings.Get<Vertices>("keep")),
                     .name = request.name,
                     .threads = request.threads,
                     .stop = request.stop};
  if (!options.name) options.name = [&](Vertex v) { return Excerpt(input.names[v]); };
  request.on_step("cutting cycles");
  ASSIGN_OR_RETURN(const Cut cut, CutCycles(input.graph, options));
  Findings findings = {{"cut_edges", cut.edges.size()},
                       {"cut_weight", static_cast<Amount>(cut.weight)},
                       {"lower_bound", static_cast<Amount>(cut.lower_bound)},
                       {"minimum", cut.is_minimum()},
                       {"self_loops_dropped", input.graph.self_loops_dropped()},
                       {"zero_weights_dropped", input.unit.zeros}};
  findings.Set("cut", CutRows(input.graph, cut.edges));
  findings.Set("edge_ids", ColumnOf<Count>(cut.edges, std::identity()));
  NoteUnlisted(input, findings);
  return findings;
}

}  // namespace

Question CutQuestion() {
  return {
      .name = "cut", .takes_weights = true, .defaults = {{"keep", Vertices()}}, .find = FindCut};
}

}  // namespace eulerank
