#include "gate/history.h"

#include <iostream>

#include "base/status_macros.h"
#include "cli/say.h"
#include "commands/commands.h"
#include "commands/gate_options.h"
#include "datasets/manifest.h"
#include "experiment/revision.h"
#include "gate/history_report.h"
#include "gate/in_turn.h"
#include "report/report_files.h"

namespace eulerank::bench {
namespace {

struct HistoryArguments {
  HistoryOptions options{.run = {.data_dir = DefaultDataDir()}};
  bool retry = false;
  bool json = false;
};

absl::StatusOr<std::vector<Job>> JobsOfHistory(const HistoryOptions& options) {
  ASSIGN_OR_RETURN(const Config config, PlanRun(options.run));
  for (const std::string& note : config.notes) cli::Say(note);
  ASSIGN_OR_RETURN(std::vector<Job> jobs, JobsOfTask(options.solver, config));
  RETURN_IF_ERROR(AtRevision(jobs[0], "HEAD").status());
  for (const Job& job : jobs) {
    if (!job.dataset.absent.empty()) return absl::NotFoundError(job.dataset.absent);
  }
  return jobs;
}

absl::StatusOr<Exit> ShowHistory(HistoryArguments arguments) {
  HistoryOptions& options = arguments.options;
  std::filesystem::path& folder = options.run.run_dir;
  if (folder.empty()) folder = "results" / options.run.config.stem() += "-history";
  options.run.retry = {arguments.retry, arguments.retry};
  ASSIGN_OR_RETURN(const std::vector<Job> jobs, JobsOfHistory(options));
  ASSIGN_OR_RETURN(const std::filesystem::path repository, RepositoryOf(jobs[0].command));
  ASSIGN_OR_RETURN(std::vector<Commit> commits, CommitsOfRange(repository, options.range));

  RunLock lock;
  RETURN_IF_ERROR(OpenForRecords(folder, lock));
  ASSIGN_OR_RETURN(const History history, TraceHistory(std::move(commits), jobs, options));
  std::cout << (arguments.json ? HistoryJson(history) : ToTerminal(HistoryTable(history)))
            << std::flush;
  if (const Figure figure = HistoryFigure(history); !figure.empty()) {
    absl::Status drawn = Draw(figure, folder).status();
    if (!drawn.ok() && !absl::IsNotFound(drawn)) return drawn;
    std::cerr << (drawn.ok() ? "plot: " + (folder / "history.svg").string()
                             : "the figure is missing: " + std::string(drawn.message()))
              << '\n';
  }
  return ComparedEveryCell(history) ? Exit::kSuccess : Exit::kCheckFailed;
}

}  // namespace

void AddHistoryCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("history", "Name the commits that made a solver slower or faster");
  const auto arguments = std::make_shared<HistoryArguments>();
  HistoryOptions& options = arguments->options;
  command.add_option("CONFIG", options.run.config, "A config in the solver's git repository")
      ->required();
  command.add_option("SOLVER", options.solver, "One of its `solvers`")->required();
  command.add_option("RANGE", options.range, "The commits, as A..B")->required();
  AddDataDirOption(command, options.run.data_dir);
  command
      .add_option("--out", options.run.run_dir,
                  "The folder for the records and the plot [results/CONFIG-history]")
      ->check(NamesAPath());
  command.add_option("--filter", options.run.filter,
                     "Only cells whose label matches this regular expression");
  command
      .add_option("--samples", options.samples,
                  "About how many commits to measure before narrowing the steps down [16]")
      ->check(CLI::Range(2, 1'000'000));
  AddTimingOptions(command, options.rounds, options.thresholds);
  AddThreshold(command, "counter", options.thresholds.counters);
  command.add_flag("--retry", arguments->retry, "Try the commits that were passed over again");
  command.add_flag("--json", arguments->json, "Print one JSON object");
  command.footer(R"(JSON keys:
  steps, creep and unsure. An entry has commit, subject, the commit since which it changed, cell,
    measure, ratio (new over old) and worse
  skipped, which has the commits that were passed over
  notes, which says what else could not be compared

Example:
  eulerank history benchmark.yaml mine v1.0..main)");
  OnCommand(command, [arguments] { return ShowHistory(*arguments); });
}

}  // namespace eulerank::bench
