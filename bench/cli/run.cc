#include "experiment/run.h"

#include <iostream>

#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/report.h"
#include "datasets/manifest.h"
#include "experiment/runner.h"
#include "experiment/slurm.h"
#include "report/table.h"

namespace eulerank::bench {
namespace {

struct RunArguments {
  RunOptions options{.data_dir = DefaultDataDir()};
  std::vector<std::string> retry;
  std::string stale = "refuse";
  std::string launcher = "local";
  bool dry_run = false;
  bool no_report = false;
  bool detach = false;
  bool cancel = false;
};

RunOptions CompletedOptions(const RunArguments& arguments) {
  RunOptions options = arguments.options;
  if (options.run_dir.empty()) options.run_dir = "results" / options.config.stem();
  options.retry = {.timed_out = std::ranges::count(arguments.retry, "timed-out") > 0,
                   .failed = std::ranges::count(arguments.retry, "failed") > 0};
  if (arguments.stale == "redo") options.on_stale = OnStale::kRedo;
  if (arguments.stale == "keep") options.on_stale = OnStale::kKeep;
  return options;
}

absl::StatusOr<Exit> ListCells(const Config& config, const RunOptions& options, bool on_slurm) {
  std::map<Cell, QueuedCell> queued;
  if (on_slurm) {
    ASSIGN_OR_RETURN(queued, QueuedCells(options.run_dir));
  }
  ASSIGN_OR_RETURN(const std::vector<CellState> states, CellStates(config, options));
  Table table{.header = {"cell", "state"}};
  for (const auto& [cell, state] : states) {
    table.rows.push_back({cell.Label(), queued.contains(cell) ? queued[cell].state : state});
  }
  std::cout << ToTerminal(table);
  return Exit::kSuccess;
}

// Time-outs and missing datasets are results. Failed cells, and those that Slurm lost, are not.
Exit Summarise(const Config& config, const Records& records, const RunOptions& options) {
  std::map<std::string, int> counts;
  for (const Job& job : config.jobs) {
    const auto found = records.find(job.record.cell);
    ++counts[found == records.end() ? "without a record (see slurm/)"
                                    : OutcomeName(found->second.outcome)];
  }
  std::cerr << config.jobs.size() << " cells in " << options.run_dir.string();
  for (const auto& [name, count] : counts) std::cerr << ", " << count << ' ' << name;
  std::cerr << '\n';
  const bool failed = std::ranges::any_of(config.jobs, [&](const Job& job) {
    return !records.contains(job.record.cell) ||
           records.at(job.record.cell).outcome == Outcome::kFailed;
  });
  return failed ? Exit::kCheckFailed : Exit::kSuccess;
}

absl::StatusOr<Exit> RunExperiment(const RunArguments& arguments) {
  const RunOptions options = CompletedOptions(arguments);
  const bool on_slurm = arguments.launcher == "slurm";
  if (!on_slurm && (arguments.detach || arguments.cancel)) {
    return absl::InvalidArgumentError("--detach and --cancel go with --launcher slurm");
  }
  if (arguments.cancel) {
    ASSIGN_OR_RETURN(const std::size_t cancelled, CancelSlurm(options.run_dir));
    std::cerr << "cancelled " << cancelled << " cells\n";
    return Exit::kSuccess;
  }
  ASSIGN_OR_RETURN(const Config config, PlanRun(options));
  if (arguments.dry_run) return ListCells(config, options, on_slurm);

  RunLock lock;
  RETURN_IF_ERROR(lock.Acquire(options.run_dir));
  ASSIGN_OR_RETURN(const std::vector<Job> due, TakeDueJobs(config, options));
  if (on_slurm) {
    RETURN_IF_ERROR(SubmitToSlurm(due, config.sbatch_options, options.run_dir));
    if (arguments.detach) return Exit::kSuccess;
    RETURN_IF_ERROR(AwaitSlurm(options.run_dir));
  } else {
    RETURN_IF_ERROR(RunLocally(due, options.run_dir));
  }
  ASSIGN_OR_RETURN(const Records records, LoadRecords(options.run_dir));
  if (!arguments.no_report && !records.empty())
    RETURN_IF_ERROR(WriteAndShowReport(records, options.run_dir));
  return Summarise(config, records, options);
}

}  // namespace

void AddRunCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("run", "Run the missing cells of an experiment, and report");
  const auto arguments = std::make_shared<RunArguments>();
  RunOptions& options = arguments->options;
  command
      .add_option("CONFIG", options.config,
                  "A YAML file, or the name of one that ships: quick.yaml")
      ->required();
  AddDataDirOption(command, options.data_dir);
  command.add_option("--out", options.run_dir, "The run's folder [results/ and the config's name]");
  command.add_option("--filter", options.filter,
                     "Only cells whose label matches this regular expression");
  command
      .add_option("--time-limit", options.time_limit_seconds,
                  "Seconds for each solve, in place of the config's")
      ->check(CLI::Range(0.001, 1e8));
  command.add_option("--retry", arguments->retry, "Run such cells again")
      ->check(CLI::IsMember({"timed-out", "failed"}))
      ->delimiter(',')
      ->allow_extra_args(false);
  command
      .add_option("--stale", arguments->stale,
                  "Records of another build, graph or definition [refuse]")
      ->check(CLI::IsMember({"refuse", "redo", "keep"}));
  command.add_flag("--dry-run,--status", arguments->dry_run,
                   "List the cells with their state, and run none");
  command.add_flag("--no-report", arguments->no_report, "Write the records only");
  command.add_option("--launcher", arguments->launcher, "Where cells run [local]")
      ->check(CLI::IsMember({"local", "slurm"}));
  command.add_flag("--detach", arguments->detach, "Slurm: submit, and do not wait");
  command.add_flag("--cancel", arguments->cancel, "Slurm: cancel the folder's queued cells");
  command.footer(R"(Examples:
  eulerank run configs/quick.yaml
  eulerank run configs/paper.yaml --filter 'Epinions/(ds-u|gr-u-r)' --time-limit 3600
  eulerank run configs/paper.yaml --launcher slurm --out /shared/paper)");
  OnCommand(command, [arguments] { return RunExperiment(*arguments); });
}

}  // namespace eulerank::bench
