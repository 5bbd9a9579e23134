#include <iostream>

#include "base/arena.h"
#include "base/status_macros.h"
#include "cli/commands.h"
#include "cli/cut_words.h"
#include "cli/graph_input.h"
#include "cli/question_command.h"
#include "io/tsv_writer.h"

namespace eulerank::cli {
namespace {

// How many cycles are shown to a person.
constexpr Count kCyclesOfCut = 10;
constexpr Count kCyclesOfCheck = 200;

struct CutFiles {
  std::string keep;
  std::string ignore;
};

absl::StatusOr<Vertices> LoadEdgesToKeep(const std::string& path, const VertexNames& names) {
  if (path.empty()) return Vertices();
  ASSIGN_OR_RETURN(const std::vector<ListedRow> rows,
                   LoadVertexList(path, 2, names, /*may_be_empty=*/true));
  Vertices ends = VerticesIn(rows);
  if (std::ranges::count(ends, kUnknownVertex) == 0) return ends;
  return absl::InvalidArgumentError(path + ": every edge to keep must be in the graph");
}

absl::StatusOr<Found> AskForCut(Inquiry& inquiry, const CutFiles& files) {
  if (files.ignore == "-" && (inquiry.graph == "-" || files.keep == "-"))
    return absl::InvalidArgumentError("standard input can be read only once. Give --ignore a file");
  ASSIGN_OR_RETURN(NamedGraph input, inquiry.LoadAny(inquiry.graph));
  ASSIGN_OR_RETURN(Vertices keep, LoadEdgesToKeep(files.keep, input.names));
  ASSIGN_OR_RETURN(const auto ignore, LoadEdgesToIgnore(files.ignore, input.names));
  const bool checks = inquiry.settings.Get<bool>("check");
  const Count shown = checks ? kCyclesOfCheck : kCyclesOfCut;
  inquiry.settings.Update({{"keep", std::move(keep)},
                           {"ignore", VerticesIn(ignore)},
                           {"cycles", inquiry.wants_json ? Count{kMaxEdges} : shown}});
  ASSIGN_OR_RETURN(Found found, inquiry.Ask(std::move(input)));
  found.fails_check = checks && !found.findings.Get<bool>("acyclic");
  const bool ignores = !files.ignore.empty();
  if (ignores) std::cerr << IgnoredInWords(found, ignore, shown);
  std::cerr << (checks ? CheckInWords(found, ignores, shown)
                       : CutInWords(found, !files.keep.empty(), ignores, shown));
  return found;
}

// A failed check lists all that fails it, and so the self-loops too.
absl::StatusOr<std::string> CutAsTsv(const Found& found) {
  const NamedGraph& input = found.input;
  const auto& cut = found.Cells<Count>("edge_ids");
  const auto amount = [&](EdgeId e) {
    return std::ranges::binary_search(cut, e) ? input.graph.weight(e) : 0;
  };
  return RunInArena(found.threads, [&]() -> absl::StatusOr<std::string> {
    std::string text;
    const TsvWriter writer(input.graph, input.names);
    writer.WriteEdges(amount, input.unit, [&](std::string_view more) { text += more; });
    if (!found.fails_check) return text;
    for (const VertexNumber v : found.Cells<VertexNumber>("self_loops"))
      text += writer.SelfLoopRow(static_cast<Vertex>(v));
    return text;
  });
}

}  // namespace

void AddCutCommand(CLI::App& app) {
  const auto files = std::make_shared<CutFiles>();
  const auto find = [files](Inquiry& inquiry) { return AskForCut(inquiry, *files); };
  QuestionCommand command(app, CutQuestion(), "List a few edges to cut, so that no cycle is left",
                          {find, CutAsTsv, {"edge_ids", "ignored_ids", "gone"}});
  const auto add_file = [&](const char* flag, std::string& path, const char* help) {
    command->add_option(flag, path, help)->type_name("FILE")->check(NamesAPath());
  };
  add_file("--keep", files->keep,
           "A file of edges that must not be cut, in the same form as the result");
  add_file("--ignore", files->ignore, "A file of edges to leave out first, such as an earlier cut");
  command.AddSwitch("check", "--check",
                    "Exit 1 if there is a cycle or a self-loop, and list the self-loops too");
  command->footer(R"(JSON keys:
  cut, which has the edges, and cycles, which has a shortest one for each
  acyclic, self_loops, self_loops_dropped, zero_weights_dropped
  cut_edges, cut_weight, lower_bound, and minimum, which says whether the cut meets that bound

Examples:
  eulerank cut imports.csv --weighted --keep essential.csv > cut.tsv
  eulerank cut imports.csv --check > known.tsv
  eulerank cut imports.csv --check --ignore known.tsv)");
}

}  // namespace eulerank::cli
