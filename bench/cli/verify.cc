#include <iostream>

#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/graph_input.h"
#include "eulerank/solution_files.h"

namespace eulerank::bench {

void AddVerifyCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("verify", "Check the files of `solve --out`; exit 1 if they fail");
  const CLI::Option* graph =
      command.add_option("GRAPH", "The graph, with the options that it was solved with")
          ->required();
  const CLI::Option* folder = command.add_option("DIR", "The folder of the solution")->required();
  const auto read = std::make_shared<ReadOptions>();
  AddReadOptions(command, *read);
  command.footer("Example:\n  eulerank verify wiki-Vote.txt.gz answer");
  OnCommand(command, [graph, folder, read]() -> absl::StatusOr<Exit> {
    ASSIGN_OR_RETURN(const NamedGraph input, LoadGraph(graph->as<std::string>(), *read));
    const absl::StatusOr<Hierarchy> stored = VerifySolution(input, folder->as<std::string>());
    if (!stored.ok()) return CheckFailedOrError(stored.status());
    std::cout << "certified: " << stored->eulerian_edges
              << " edges are the maximum, and the ranks are right\n";
    return Exit::kSuccess;
  });
}

}  // namespace eulerank::bench
