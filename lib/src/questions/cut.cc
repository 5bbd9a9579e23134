// Which edges to cut so that no cycle is left, and which cycles they close.
#include "eulerank/cut.h"

#include "base/counted.h"
#include "base/status_macros.h"
#include "graph/edge_lookup.h"
#include "io/read_error.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

Rows CutRows(const Graph& graph, const std::vector<EdgeId>& edges) {
  const auto source = [&](EdgeId e) { return EndsOf(graph, e).source; };
  Rows rows = {
      {"source", ColumnOf<VertexNumber>(edges, source)},
      {"target", ColumnOf<VertexNumber>(edges, [&](EdgeId e) { return graph.target(e); })}};
  if (graph.weighted())
    rows.Set("weight", ColumnOf<Amount>(edges, [&](EdgeId e) { return graph.weight(e); }));
  return rows;
}

// The graph's own count has the repeats too, and is all that an old pickle of Python's knows.
std::size_t SelfLoopsLeft(const Graph& graph, const Cut& cut) {
  const bool ignores_any = cut.self_loops.size() < graph.self_loops().size();
  return ignores_any ? cut.self_loops.size() : graph.self_loops_dropped();
}

std::string ZerosInWords(const WeightUnit& unit) {
  return Counted(unit.zeros, "edge") +
         (unit.agony_error > 0 ? " whose weight is 0 or was rounded to 0" : " of weight 0");
}

// The edges that reading dropped, which no cut of the Graph can list.
void NoteUnlisted(const WeightUnit& unit, std::size_t self_loops, Findings& findings) {
  std::string list = self_loops > 0 ? Counted(self_loops, "self-loop") : "";
  if (unit.zeros > 0) list += (list.empty() ? "" : " and ") + ZerosInWords(unit);
  if (list.empty()) return;
  findings.Note("cut", "Your input also has ", list,
                ", which the cut does not list and which must go too.");
}

// Whether what was read can show that the input has no cycle.
absl::Status CheckCanPass(const NamedGraph& input) {
  if (input.graph.vertex_count() == 0) {
    return absl::InvalidArgumentError(
        "the input has no vertex, so there is nothing to check. The tool that wrote it may have "
        "failed");
  }
  if (input.unit.zeros == 0) return absl::OkStatus();
  return Message("the weights leave out ", ZerosInWords(input.unit),
                 ", so a cycle could go unseen. Check the graph without ", Option::On("weighted"),
                 " or ", Option{"weight"})
      .ToStatus();
}

absl::Status AddCycles(const Request& request, const Cut& cut, Count most, Findings& findings) {
  ASSIGN_OR_RETURN(const auto cycles,
                   CyclesOfCut(request.subject.graph(), cut,
                               {.threads = request.threads, .stop = request.stop}, most));
  const auto numbers = [](const auto& cycle) {
    return ColumnOf<VertexNumber>(cycle, std::identity());
  };
  findings.Set("cycles", ColumnOf<std::vector<VertexNumber>>(cycles, numbers));
  return absl::OkStatus();
}

absl::StatusOr<Findings> FindCut(const Request& request) {
  const NamedGraph& input = *request.subject.input;
  const Settings& settings = request.settings;
  const absl::Status can_pass = CheckCanPass(input);
  if (settings.Get<bool>("check")) RETURN_IF_ERROR(can_pass);
  CutOptions options{.keep = PairsIn<Edge>(settings.Get<Vertices>("keep")),
                     .name = request.name,
                     .threads = request.threads,
                     .stop = request.stop,
                     .ignore = PairsIn<Edge>(settings.Get<Vertices>("ignore"))};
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
  RETURN_IF_ERROR(AddCycles(request, cut, settings.Get<Count>("cycles"), findings));
  findings.Set("self_loops", ColumnOf<VertexNumber>(cut.self_loops, std::identity()));
  const std::size_t self_loops = SelfLoopsLeft(input.graph, cut);
  const bool finds_none = cut.edges.empty() && self_loops == 0;
  findings.Set("acyclic", finds_none && !can_pass.ok() ? Finding() : finds_none);
  findings.Set("edge_ids", ColumnOf<Count>(cut.edges, std::identity()));
  findings.Set("ignored_ids", ColumnOf<Count>(cut.ignored, std::identity()));
  findings.Set("gone", ColumnOf<Count>(cut.gone, std::identity()));
  NoteUnlisted(input.unit, self_loops, findings);
  return findings;
}

absl::StatusOr<Findings> FindCycles(const Request& request) {
  const Cut cut{.edges = request.settings.Get<Vertices>("edge_ids"),
                .ignored = request.settings.Get<Vertices>("ignored_ids")};
  Findings findings;
  RETURN_IF_ERROR(AddCycles(request, cut, cut.edges.size(), findings));
  return findings;
}

}  // namespace

// "cycles" is how many of them to find. "check" refuses an input that could never be called
// acyclic.
Question CutQuestion() {
  return {.name = "cut",
          .takes_weights = true,
          .defaults = {{"keep", Vertices()},
                       {"ignore", Vertices()},
                       {"check", false},
                       {"cycles", Count{0}}},
          .find = FindCut};
}

// All the cycles of an earlier cut, from those two of its findings.
Question CyclesQuestion() {
  return {.name = "cycles",
          .takes_weights = true,
          .defaults = {{"edge_ids", Vertices()}, {"ignored_ids", Vertices()}},
          .find = FindCycles};
}

}  // namespace eulerank
