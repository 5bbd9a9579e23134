#include "gate/trend.h"

#include <iostream>
#include <set>

#include "base/status_macros.h"
#include "commands/commands.h"
#include "report/report_files.h"

namespace eulerank::bench {
namespace {

struct TrendArguments {
  std::vector<std::string> folders;
  std::filesystem::path out = "results/trend";
  bool keep_order = false;
  bool json = false;
};

absl::StatusOr<Exit> ShowTrend(const TrendArguments& arguments) {
  std::vector<NamedRun> runs;
  for (const std::filesystem::path folder : arguments.folders) {
    ASSIGN_OR_RETURN(Records records, LoadRun(folder));
    runs.push_back({canonical(folder).filename(), std::move(records)});
  }
  // Folders such as 12/results and 13/results are told apart by their paths.
  std::set<std::string> names;
  for (const NamedRun& run : runs) names.insert(run.name);
  for (std::size_t i = 0; names.size() < runs.size() && i < runs.size(); ++i)
    runs[i].name = arguments.folders[i];
  if (!arguments.keep_order) OrderByDate(runs);
  const Section trend = MakeTrend(runs);
  std::cout << (arguments.json ? TrendJson(runs) : ToTerminal(trend.table));
  if (trend.figures[0].empty()) return absl::NotFoundError("no cell of these runs has finished");
  RETURN_IF_ERROR(Draw(trend.figures[0], arguments.out).status());
  std::cerr << "plot: " << (arguments.out / "trend.svg").string() << '\n';
  return Exit::kSuccess;
}

}  // namespace

void AddTrendCommand(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("trend", "Plot a series of stored runs");
  const auto arguments = std::make_shared<TrendArguments>();
  command
      .add_option("DIR", arguments->folders,
                  "The runs; they are put in the order of their records' dates")
      ->required()
      ->expected(2, -1);
  command.add_option("--out", arguments->out, "The folder for the plot [results/trend]")
      ->check(NamesAPath());
  command.add_flag("--keep-order", arguments->keep_order, "Take the runs in the order given");
  command.add_flag("--json", arguments->json, "Print one JSON object, with each run's figures");
  command.footer(R"(JSON keys:
  runs, each with name, commit and date
  cells, each with lists of outcome, fingerprint, seconds, edges_scanned and counters

Example:
  eulerank trend results/nightly-*)");
  OnCommand(command, [arguments] { return ShowTrend(*arguments); });
}

}  // namespace eulerank::bench
