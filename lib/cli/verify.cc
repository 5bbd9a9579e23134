#include <iostream>

#include "base/status_macros.h"
#include "cli/agony_words.h"
#include "cli/command.h"
#include "cli/commands.h"
#include "cli/graph_input.h"
#include "eulerank/solution_files.h"

namespace eulerank::cli {
namespace {

struct VerifyArguments {
  std::string graph;
  std::string solution;
  ReadOptions read;
  std::uint32_t max_levels = 0;
};

bool IsStandardInput(const std::string& path) {
  return path == "-" || path == "/dev/stdin" || path == "/dev/fd/0";
}

absl::StatusOr<Exit> VerifyFiles(const VerifyArguments& arguments) {
  // The second to be read would be empty, and a DAG's empty set is its maximum.
  if (IsStandardInput(arguments.graph) && IsStandardInput(arguments.solution))
    return absl::InvalidArgumentError("only one of GRAPH and SOLUTION can be standard input");
  ASSIGN_OR_RETURN(const NamedGraph input, LoadGraph(arguments.graph, arguments.read));
  std::error_code absent;
  const bool has_ranks = std::filesystem::is_directory(arguments.solution, absent);
  const absl::StatusOr<Hierarchy> stored = (has_ranks ? VerifySolution : VerifyEdgeSet)(
      input, arguments.solution, 0, arguments.max_levels);
  if (!stored.ok()) return CheckFailedOrError(stored.status());
  std::cout << "certified: ";
  if (input.graph.weighted() || arguments.max_levels != 0) {
    std::cout << "an agony of " << input.unit.Text(stored->agony) << " is "
              << LeastAgonyInWords(input.unit, *stored);
  } else {
    std::cout << stored->eulerian_edges << " edges are the maximum";
  }
  std::cout << (has_ranks ? ", and the ranks are right\n" : "\n");
  return Exit::kSuccess;
}

}  // namespace

void AddVerifyCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("verify", "Check a solution, ours or another's; exit 1 if it fails");
  const auto arguments = std::make_shared<VerifyArguments>();
  command
      .add_option("GRAPH", arguments->graph, "The graph, with the options that it was solved with")
      ->required();
  command
      .add_option("SOLUTION", arguments->solution,
                  "The folder of `solve --out`, or a file of the Eulerian edges alone")
      ->required();
  AddMaxLevelsOption(command, arguments->max_levels, "The cap that it was solved with");
  AddReadOptions(command, arguments->read);
  command.footer(
      "Examples:\n  eulerank verify wiki-Vote.txt.gz answer\n  eulerank verify wiki-Vote.txt.gz "
      "my-edges.txt");
  OnCommand(command, [arguments] { return VerifyFiles(*arguments); });
}

}  // namespace eulerank::cli
