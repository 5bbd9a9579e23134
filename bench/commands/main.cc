#include <csignal>
#include <iostream>
#include <new>

#include "cli/commands.h"
#include "commands/commands.h"
#include "io/atomic_file.h"
#include "launch/cell_process.h"
#include "report/report_files.h"
#include "support/keeper.h"

namespace eulerank::bench {
namespace {

constexpr const char* kExamples = R"(Examples:
  eulerank solve wiki-Vote.txt.gz --out answer    split a graph and rank its vertices
  eulerank verify wiki-Vote.txt.gz answer         check the proof in those files
  eulerank run configs/quick.yaml                 write the paper's tables for small graphs
  eulerank analyze levels wiki-Vote.txt.gz        show the shape of the hierarchy
  eulerank cut imports.csv                        list edges to cut so that no cycle is left

Exit status: 0 success, 1 a check failed, 2 bad usage or input.)";

// CLI11 alone says only that a subcommand is required, even for a mistyped one.
std::string UsageError(const CLI::App* app, const CLI::Error& error) {
  if (!app->get_subcommands().empty()) return CLI::FailureMessage::simple(app, error);
  const std::vector<std::string> words = app->remaining();
  for (const CLI::App* analysis : app->get_subcommand("analyze")->get_subcommands({})) {
    if (!words.empty() && analysis->check_name(words[0]))
      return "eulerank: did you mean `eulerank analyze " + words[0] + "`?\n";
  }
  return (words.empty() ? "" : "eulerank: '" + words[0] + "' is not a subcommand\n\n") +
         app->help();
}

absl::Status PlotAgonies(const std::string& title, const std::vector<double>& agonies,
                         const std::string& folder) {
  Series curve{"least agony", Style::OfAlgorithm(0)};
  for (double levels = 0; const double agony : agonies) curve.Add(++levels, agony);
  return Draw({"agony_by_levels", "agony_by_levels", title, {{title, {curve}}}}, folder).status();
}

void AddPublicCommands(CLI::App& app) {
  cli::AddSolveCommand(app);
  cli::AddVerifyCommand(app);
  cli::AddAnalyzeCommand(app, PlotAgonies);
  for (const auto add :
       {cli::AddCutCommand, cli::AddDrawCommand, AddRunCommand, AddReportCommand, AddCompareCommand,
        AddCompareBuildsCommand, AddCompareSolversCommand, AddHistoryCommand, AddTrendCommand,
        AddDatasetsCommand, cli::AddGenerateCommand}) {
    add(app);
  }
}

int Main(int argc, char** argv) {
  CLI::App app("Splits a directed graph into a maximum Eulerian subgraph and a hierarchy.",
               "eulerank");
  app.set_version_flag("--version", "eulerank " EULERANK_VERSION);
  app.require_subcommand(1);
  // The program starts anew for each cell, and setting those up is much of a start.
  if (argc < 2 || argv[1] != std::string_view(kCellCommand)) AddPublicCommands(app);
  AddInternalCommands(app);
  // Last, or the subcommands would inherit them.
  app.footer(kExamples);
  app.failure_message(UsageError);

  GuardInputs();
  Exit exit = Exit::kSuccess;
  try {
    app.parse(argc, argv);
  } catch (const CLI::RuntimeError& finished) {
    exit = static_cast<Exit>(finished.get_exit_code());
  } catch (const CLI::ParseError& error) {
    if (app.exit(error) != 0) exit = Exit::kBadInput;
  }
  if (!std::cout.flush()) {
    std::cerr << "eulerank: cannot write to standard output\n";
    exit = Exit::kBadInput;
  }
  return static_cast<int>(exit);
}

}  // namespace
}  // namespace eulerank::bench

int main(int argc, char** argv) {
  std::signal(SIGXFSZ,
              SIG_IGN);  // so that a limit on file size gives an error, as a full disk does
  try {
    // The keeper's arguments are another program's, which the parser must not see.
    if (argc > 1 && argv[1] == eulerank::bench::kKeeperCommand)
      return eulerank::bench::KeeperMain(argc - 2, argv + 2);
    return eulerank::bench::Main(argc, argv);
  } catch (const std::bad_alloc&) {
    std::cerr << "eulerank: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "eulerank: " << error.what() << '\n';
  }
  return static_cast<int>(eulerank::bench::Exit::kBadInput);
}
