#include "report/gate/trend.h"

#include <iostream>

#include "base/status_macros.h"
#include "cli/command.h"

namespace eulerank::bench {
namespace {

struct TrendArguments {
  std::vector<std::string> folders;
  std::filesystem::path out = "results/trend";
};

absl::StatusOr<Exit> ShowTrend(const TrendArguments& arguments) {
  std::vector<NamedRun> runs;
  for (const std::filesystem::path folder : arguments.folders) {
    ASSIGN_OR_RETURN(Records records, LoadRun(folder));
    const std::string commit = records.begin()->second.provenance.commit.substr(0, 7);
    runs.push_back({canonical(folder).filename().string() + " " + commit, std::move(records)});
  }
  const Section trend = MakeTrend(runs);
  std::cout << ToTerminal(trend.table);
  if (trend.figures[0].empty()) return absl::NotFoundError("no cell of these runs has finished");
  RETURN_IF_ERROR(Draw(trend.figures[0], arguments.out).status());
  std::cerr << "plot: " << (arguments.out / "trend.svg").string() << '\n';
  return Exit::kSuccess;
}

}  // namespace

void AddTrendCommand(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("trend", "Plot a series of stored runs");
  const auto arguments = std::make_shared<TrendArguments>();
  command.add_option("DIR", arguments->folders, "The runs, oldest first")
      ->required()
      ->expected(2, -1);
  command.add_option("--out", arguments->out, "The folder for the plot [results/trend]");
  command.footer("Example:\n  eulerank trend results/nightly-*");
  OnCommand(command, [arguments] { return ShowTrend(*arguments); });
}

}  // namespace eulerank::bench
