#include "experiment/run.h"

#include <unistd.h>

#include <csignal>
#include <iostream>
#include <set>
#include <string_view>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "base/stopwatch.h"
#include "cli/say.h"
#include "commands/commands.h"
#include "commands/report.h"
#include "datasets/fetch.h"
#include "experiment/build.h"
#include "experiment/kept_config.h"
#include "launch/launcher.h"
#include "launch/progress.h"
#include "report/report_files.h"
#include "report/table.h"
#include "support/quantities.h"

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
  int side_by_side = 1;
  bool require_datasets = false;
  bool fetch = false;
  std::string mirror;
};

RunOptions CompletedOptions(const RunArguments& arguments) {
  RunOptions options = arguments.options;
  if (options.run_dir.empty()) options.run_dir = "results" / options.config.stem();
  options.retry = {.timed_out = std::ranges::count(arguments.retry, "timed-out") > 0,
                   .failed = std::ranges::count(arguments.retry, "failed") > 0,
                   .busy = std::ranges::count(arguments.retry, "busy") > 0};
  if (arguments.stale == "redo") options.on_stale = OnStale::kRedo;
  if (arguments.stale == "keep") options.on_stale = OnStale::kKeep;
  return options;
}

std::unique_ptr<Launcher> ChosenLauncher(const RunArguments& arguments,
                                         const std::filesystem::path& run_dir,
                                         const std::vector<std::string>& sbatch_options) {
  if (arguments.launcher == "slurm")
    return MakeSlurmLauncher(run_dir, sbatch_options, arguments.detach);
  return MakeLocalLauncher(run_dir, arguments.side_by_side);
}

absl::StatusOr<Exit> ListCells(const Config& config, const RunOptions& options,
                               Launcher& launcher) {
  ASSIGN_OR_RETURN(auto queued, launcher.Queued());
  ASSIGN_OR_RETURN(const std::vector<CellState> states, CellStates(config, options));
  Table table{.header = {"cell", "state"}};
  for (const auto& [cell, state] : states) {
    table.rows.push_back({cell.Label(), queued.contains(cell) ? queued[cell] : state});
  }
  std::cout << ToTerminal(table);
  return Exit::kSuccess;
}

// Those that the run's cells lack, and that have an address. True if all of them came.
absl::StatusOr<bool> FetchMissing(const RunOptions& options, const std::string& mirror) {
  create_directories(options.data_dir);
  ASSIGN_OR_RETURN(const Config config, PlanRun(options));
  ASSIGN_OR_RETURN(Manifest manifest, LoadManifest());
  std::erase_if(manifest, [&](const ManifestEntry& entry) {
    return entry.url.empty() || std::ranges::none_of(config.jobs, [&](const Job& job) {
             return job.dataset.manifest_name == entry.name && !job.dataset.absent.empty();
           });
  });
  return FetchDatasets(manifest, options.data_dir, mirror);
}

// Nothing needs saving at that moment, so the program still ends by the signal.
void HintAtResumingOnInterrupt() {
  const auto hint = [](int signal) {
    constexpr std::string_view kHint =
        "\ninterrupted: nothing finished is lost, and the same command goes on from here\n";
    [[maybe_unused]] const auto written = write(STDERR_FILENO, kHint.data(), kHint.size());
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  };
  if (std::signal(SIGINT, hint) == SIG_IGN) std::signal(SIGINT, SIG_IGN);
}

// Says how the cells stand. Time-outs are results, and so are missing graphs.
bool SummariseCells(const Config& config, const Records& records, const RunOptions& options,
                    double seconds) {
  std::map<std::string, int> counts;
  bool passed = true;
  for (const Job& job : config.jobs) {
    const auto found = records.find(job.record.cell);
    if (found == records.end()) {
      ++counts["without a record"];
      passed = false;
      continue;
    }
    const Outcome outcome = found->second.outcome;
    ++counts[OutcomeName(outcome)];
    passed &= outcome != Outcome::kFailed;
  }
  std::string line =
      absl::StrCat(Counted(config.jobs.size(), "cell"), " in ", options.run_dir.string());
  for (const auto& [name, count] : counts) absl::StrAppend(&line, ", ", count, " ", name);
  absl::StrAppend(&line, " (", ClockTime(seconds), ")");
  if (counts.size() == 1 && counts.contains(OutcomeName(Outcome::kDatasetMissing))) {
    absl::StrAppend(&line, ". Nothing was measured: no graph was found in ",
                    options.data_dir.string());
  }
  if (counts.contains(OutcomeName(Outcome::kFailed)))
    line += ". --retry failed runs the failed ones again";
  cli::Say(line);
  return passed;
}

// Says which are not. A record from when one was there does not count.
bool AreAllGraphsPresent(const Config& config) {
  std::set<std::string> missing;
  for (const Job& job : config.jobs) {
    if (!job.dataset.absent.empty()) missing.insert(job.record.cell.dataset);
  }
  if (!missing.empty()) cli::Say("required, but missing: " + absl::StrJoin(missing, ", "));
  return missing.empty();
}

absl::StatusOr<bool> RunAndReport(const Config& config, const RunOptions& options,
                                  const RunArguments& arguments, Launcher& launcher) {
  const bool reports = !arguments.no_report && !arguments.detach;
  RETURN_IF_ERROR(ClaimRunFolder(options.run_dir, reports));
  RunLock lock;
  RETURN_IF_ERROR(lock.Acquire(options.run_dir));
  const Stopwatch stopwatch;
  // In this order, a cell that ends meanwhile is either queued or has its record.
  ASSIGN_OR_RETURN(const auto queued, launcher.Queued());
  // Queued cells write from other machines, whose locks this one may not see.
  if (queued.empty()) RemoveAbandonedRecords(options.run_dir);
  ASSIGN_OR_RETURN(PreparedRun run, PrepareRun(config, options));
  RETURN_IF_ERROR(KeepConfig(config, options, /*with_graphs=*/!arguments.no_report));
  if (!reports && (run.changed_records || !run.due.empty()))
    RETURN_IF_ERROR(RemoveReport(options.run_dir));
  std::erase_if(run.due, [&](const Job& job) { return queued.contains(job.record.cell); });
  ASSIGN_OR_RETURN(const bool all_ran, launcher.Launch(run.due));
  if (arguments.detach) return all_ran;

  // Cells that an earlier command queued were planned from the config as it was then.
  if (!queued.empty()) RETURN_IF_ERROR(PrepareRun(config, options).status());
  ASSIGN_OR_RETURN(const Records records, LoadRecords(options.run_dir));
  if (reports && !records.empty()) RETURN_IF_ERROR(WriteAndShowReport(records, options.run_dir));
  return SummariseCells(config, records, options, stopwatch.Seconds()) && all_ran;
}

absl::StatusOr<Exit> RunExperiment(const RunArguments& arguments) {
  const RunOptions options = CompletedOptions(arguments);
  const bool on_slurm = arguments.launcher == "slurm";
  if (!on_slurm && (arguments.detach || arguments.cancel)) {
    return absl::InvalidArgumentError("--detach and --cancel go with --launcher slurm");
  }
  if (on_slurm && arguments.side_by_side > 1)
    return absl::InvalidArgumentError("--jobs goes with --launcher local");
  if (arguments.cancel) {
    if (!is_directory(options.run_dir))
      return absl::NotFoundError("there is no run in " + options.run_dir.string());
    ASSIGN_OR_RETURN(const std::size_t cancelled,
                     ChosenLauncher(arguments, options.run_dir, {})->Cancel());
    cli::Say(absl::StrCat("cancelled ", Counted(cancelled, "cell")));
    return Exit::kSuccess;
  }
  HintAtResumingOnInterrupt();
  bool fetched = true;
  if (arguments.fetch && !arguments.dry_run) {
    ASSIGN_OR_RETURN(fetched, FetchMissing(options, arguments.mirror));
  }
  ASSIGN_OR_RETURN(Config config, PlanRun(options));
  for (const std::string& note : config.notes) cli::Say(note);
  const std::unique_ptr<Launcher> launcher =
      ChosenLauncher(arguments, options.run_dir, config.sbatch_options);
  if (arguments.dry_run) return ListCells(config, options, *launcher);
  RETURN_IF_ERROR(BuildSolvers(config));
  ASSIGN_OR_RETURN(const bool passed, RunAndReport(config, options, arguments, *launcher));
  const bool complete = !arguments.require_datasets || AreAllGraphsPresent(config);
  return passed && fetched && complete ? Exit::kSuccess : Exit::kCheckFailed;
}

}  // namespace

void AddRunCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("run", "Run the missing cells of an experiment, and report");
  const auto arguments = std::make_shared<RunArguments>();
  RunOptions& options = arguments->options;
  command
      .add_option("CONFIG", options.config,
                  "A YAML file, or the name of one in configs/, such as quick.yaml")
      ->required();
  AddDataDirOption(command, options.data_dir);
  command.add_option("--out", options.run_dir, "The run's folder [results/ and the config's name]")
      ->check(NamesAPath());
  command.add_option("--filter", options.filter,
                     "Only cells whose label matches this regular expression");
  command
      .add_option("--time-limit", options.time_limit_seconds,
                  "Replace the config's time limits, for example with 90, 5min or 1h")
      ->transform([](const std::string& text) {
        if (const auto seconds = SecondsIn(text)) return std::to_string(*seconds);
        throw CLI::ValidationError("'" + text + "' is not a time, such as 90, 5min or 1h");
      })
      ->check(CLI::Range(0.001, 1e8));
  command
      .add_option("--retry", arguments->retry,
                  "Run these cells again; busy: those that were kept waiting for a processor")
      ->check(CLI::IsMember({"timed-out", "failed", "busy"}))
      ->delimiter(',')
      ->allow_extra_args(false);
  command
      .add_option("--stale", arguments->stale,
                  "What to do with records made by another build, graph or solver [refuse]")
      ->check(CLI::IsMember({"refuse", "redo", "keep"}));
  command.add_flag("--dry-run,--status", arguments->dry_run,
                   "List the cells with their state, and run none");
  command.add_flag("--no-report", arguments->no_report,
                   "Write only the records and the config, and remove an outdated report");
  command
      .add_option("-j,--jobs", arguments->side_by_side,
                  "Cells to run side by side, which disturbs their times [1]")
      ->check(CLI::Range(1, 1024));
  CLI::Option* fetch = command.add_flag("--fetch", arguments->fetch,
                                        "First download the manifest's graphs that the cells lack");
  command.add_option("--mirror", arguments->mirror, "Download from this folder's address")
      ->needs(fetch);
  command.add_flag("--require-datasets", arguments->require_datasets,
                   "Exit with 1 if a graph of the manifest is missing");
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
