#include "eulerank/draw.h"

#include <memory>

#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "cli/analyze.h"
#include "cli/command.h"
#include "cli/commands.h"
#include "cli/graph_input.h"

namespace eulerank::cli {
namespace {

struct DrawArguments {
  std::uint32_t max_levels = 0;
  std::optional<bool> boxes;
};

absl::StatusOr<Findings> FindDrawing(const AnalysisInput& input, const DrawArguments& arguments) {
  ASSIGN_OR_RETURN(const NamedGraph named, LoadAnyGraph(input, input.graph));
  input.progress->StartStep("ranking the graph");
  ASSIGN_OR_RETURN(
      const Hierarchy found,
      Decompose(named.graph, {.threads = input.read.threads, .max_levels = arguments.max_levels}));
  ASSIGN_OR_RETURN(const std::string dot,
                   DrawHierarchy(named.graph, found.agony_rank,
                                 {.name = [&](Vertex v) { return named.names[v]; },
                                  .decimals = named.unit.decimals,
                                  .boxes = arguments.boxes}));
  return Findings{.json = {{"levels", LevelCount(found.agony_rank)}, {"dot", dot}}, .text = dot};
}

}  // namespace

void AddDrawCommand(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("draw", "Draw the hierarchy, as a file for Graphviz");
  const auto arguments = std::make_shared<DrawArguments>();
  OnAnalysis(
      command, [=](const AnalysisInput& input) { return FindDrawing(input, *arguments); },
      /*takes_weights=*/true);
  AddMaxLevelsOption(command, arguments->max_levels);
  command.add_flag_function(
      "--boxes,!--no-boxes", [=](std::int64_t given) { arguments->boxes = given > 0; },
      absl::StrFormat("One box for each level [past %d vertices or %d edges]", kMaxDrawnVertices,
                      kMaxDrawnEdges));
  command.footer("Example:\n  eulerank draw wins.csv --reverse --weighted | dot -Tsvg > wins.svg");
}

}  // namespace eulerank::cli
