#include <iostream>

#include "base/arena.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "cli/commands.h"
#include "cli/graph_input.h"
#include "cli/question_command.h"
#include "graph/weights.h"
#include "io/tsv_writer.h"

namespace eulerank::cli {
namespace {

absl::StatusOr<Vertices> LoadEdgesToKeep(const std::string& path, const VertexNames& names) {
  ASSIGN_OR_RETURN(const std::vector<ListedRow> rows,
                   LoadVertexList(path, 2, names, /*may_be_empty=*/true));
  Vertices ends = VerticesIn(rows);
  if (std::ranges::count(ends, kUnknownVertex) == 0) return ends;
  return absl::InvalidArgumentError(path + ": every edge to keep must be in the graph");
}

std::string CutInWords(const Found& found, bool keeps) {
  const Graph& graph = found.input.graph;
  const WeightUnit& unit = found.input.unit;
  std::string text =
      absl::StrCat("Cut ", found.Text("cut_edges"), " of ", Counted(graph.edge_count(), "edge"));
  if (graph.weighted()) {
    absl::StrAppend(&text, ", with a weight of ", found.Text("cut_weight"), " of ",
                    unit.Text(TotalWeight(graph)));
  }
  text += ".\nChecked: the rest has no cycle, and each cut edge would close one.\n";
  const char* among = keeps ? " that spares the kept edges" : "";
  if (found.findings.Get<bool>("minimum")) {
    absl::StrAppend(&text, "This is a minimum: no cut", among, " is smaller");
  } else {
    absl::StrAppend(&text, "It is not proven to be the smallest. Any cut", among,
                    graph.weighted() ? " weighs" : " has", " at least ", found.Text("lower_bound"));
  }
  text += unit.agony_error > 0 ? ", by the rounded weights.\n" : ".\n";
  for (const std::string& note : found.findings.NotesOn("cut", AsFlag)) text += note + "\n";
  return text;
}

absl::StatusOr<Found> AskForCut(Inquiry& inquiry, const std::string& keep) {
  ASSIGN_OR_RETURN(NamedGraph input, inquiry.LoadAny(inquiry.graph));
  if (!keep.empty()) {
    ASSIGN_OR_RETURN(Vertices ends, LoadEdgesToKeep(keep, input.names));
    inquiry.settings.Set("keep", std::move(ends));
  }
  ASSIGN_OR_RETURN(Found found, inquiry.Ask(std::move(input)));
  std::cerr << CutInWords(found, !keep.empty());
  return found;
}

absl::StatusOr<std::string> CutAsTsv(const Found& found) {
  const NamedGraph& input = found.input;
  const auto& cut = std::get<std::vector<Count>>(found.findings.Get<TypedColumn>("edge_ids"));
  const auto amount = [&](EdgeId e) {
    return std::ranges::binary_search(cut, e) ? input.graph.weight(e) : 0;
  };
  return RunInArena(found.threads, [&]() -> absl::StatusOr<std::string> {
    std::string text;
    TsvWriter(input.graph, input.names).WriteEdges(amount, input.unit, [&](std::string_view more) {
      text += more;
    });
    return text;
  });
}

}  // namespace

void AddCutCommand(CLI::App& app) {
  const auto keep = std::make_shared<std::string>();
  const auto find = [keep](Inquiry& inquiry) { return AskForCut(inquiry, *keep); };
  QuestionCommand command(app, CutQuestion(), "List a few edges to cut, so that no cycle is left",
                          {find, CutAsTsv, {"edge_ids"}});
  command
      ->add_option("--keep", *keep,
                   "A file of edges that must not be cut, in the same form as the result")
      ->type_name("FILE")
      ->check(NamesAPath());
  command->footer("Example:\n  eulerank cut imports.csv --weighted --keep essential.csv > cut.tsv");
}

}  // namespace eulerank::cli
