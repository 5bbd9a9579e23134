#include <iostream>

#include "base/status_macros.h"
#include "commands/commands.h"
#include "commands/gate_options.h"
#include "datasets/manifest.h"
#include "gate/timing_gate.h"
#include "report/report_files.h"

namespace eulerank::bench {
namespace {

struct CompareArguments {
  std::string base;
  std::string next;
  Thresholds thresholds;
  bool gate_time = false;
  bool require_datasets = false;
  bool json = false;
  RunOptions run{.config = "timing.yaml", .data_dir = DefaultDataDir()};
  int rounds = 0;
};

std::string Footer(const std::string& example) {
  return R"(Verdicts:
  REGRESSION              The check fails.
  unsure                  Noise, or another way of counting, could explain the change.
  not judged              Time or memory changed 1.5-fold, but this comparison does not judge it.
  not compared            The cell finished on neither side. If it fails on both, the commands that
                          time it call that a regression.
  improved, changed, new  It got better, moved within its threshold, or is new.

JSON keys:
  passed, and the counts compared, regressions and improvements
  cells, each with verdict (in lower case, or same), changes, and time_ratio and memory_ratio,
    which are new over base
  base, new, base_commit, new_commit, notes

Example:
  )" + example;
}

Exit ShowComparison(const Comparison& comparison, bool json) {
  std::cout << (json ? ComparisonJson(comparison) : ComparisonMarkdown(comparison));
  return comparison.passed() ? Exit::kSuccess : Exit::kCheckFailed;
}

absl::Status KeepMeasurements(const std::vector<Pairs>& cells,
                              const std::filesystem::path& folder) {
  for (const Pairs& pairs : cells) {
    const auto [base, next] = Pooled(pairs);
    RETURN_IF_ERROR(ReplaceRecord(base, folder));
    RETURN_IF_ERROR(ReplaceRecord(next, folder));
  }
  return absl::OkStatus();
}

// The options of the timing gate, and its action.
void OnTimingCommand(CLI::App& command, const std::shared_ptr<CompareArguments>& arguments,
                     decltype(MeasureBuildsInTurn)* measure) {
  AddDataDirOption(command, arguments->run.data_dir);
  command.add_flag("--require-datasets", arguments->require_datasets,
                   "Exit with 1 if a graph of the manifest is missing");
  AddTimingOptions(command, arguments->rounds, arguments->thresholds);
  command.add_flag("--json", arguments->json, "Print one JSON object, with every cell");
  OnCommand(command, [arguments, measure]() -> absl::StatusOr<Exit> {
    const Rounds rounds{arguments->rounds, [&](const Pairs& pairs) {
                          return IsUndecided(pairs, arguments->thresholds);
                        }};
    const std::filesystem::path& folder = arguments->run.run_dir;
    RunLock lock;
    if (!folder.empty()) RETURN_IF_ERROR(OpenForRecords(folder, lock));
    ASSIGN_OR_RETURN(const std::vector<Pairs> cells,
                     measure(arguments->base, arguments->next, arguments->run, rounds));
    Comparison comparison = JudgePairs(cells, arguments->thresholds);
    if (arguments->require_datasets) FailWhereGraphIsMissing(cells, comparison);
    const Exit exit = ShowComparison(comparison, arguments->json);
    if (!folder.empty()) RETURN_IF_ERROR(KeepMeasurements(cells, folder));
    return exit;
  });
}

}  // namespace

void AddCompareCommand(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("compare", "Compare two runs; exit 1 on a regression");
  const auto arguments = std::make_shared<CompareArguments>();
  command.add_option("BASE_DIR", arguments->base, "The folder of the earlier run")->required();
  command.add_option("NEW_DIR", arguments->next, "The folder of the new run")->required();
  AddThreshold(command, "counter", arguments->thresholds.counters);
  command.add_flag("--gate-time", arguments->gate_time,
                   "Also judge time and memory, which vary between separate runs");
  AddThreshold(command, "time", arguments->thresholds.time);
  AddThreshold(command, "memory", arguments->thresholds.memory);
  command.add_flag("--json", arguments->json, "Print one JSON object, with every cell");
  command.footer(Footer("eulerank compare results/baseline results/regression"));
  OnCommand(command, [arguments]() -> absl::StatusOr<Exit> {
    ASSIGN_OR_RETURN(const Records base, LoadRun(arguments->base));
    ASSIGN_OR_RETURN(const Records next, LoadRun(arguments->next));
    return ShowComparison(CompareRuns(base, next, arguments->thresholds,
                                      arguments->gate_time ? GateTime::kYes : GateTime::kNo),
                          arguments->json);
  });
}

void AddCompareBuildsCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("compare-builds", "Time two builds in turn; exit 1 on a regression");
  const auto arguments = std::make_shared<CompareArguments>();
  command.add_option("BASE_PROGRAM", arguments->base, "The earlier build of eulerank")->required();
  command.add_option("NEW_PROGRAM", arguments->next, "The new build")->required();
  command.add_option("--config", arguments->run.config, "The cells to time [timing.yaml]");
  OnTimingCommand(command, arguments, MeasureBuildsInTurn);
  command.footer(Footer("eulerank compare-builds ../main/build/eulerank build/eulerank"));
}

void AddCompareSolversCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("compare-solvers", "Time two solvers in turn; exit 1 on a regression");
  const auto arguments = std::make_shared<CompareArguments>();
  command
      .add_option("CONFIG", arguments->run.config, "A config with the solvers under `algorithms`")
      ->required();
  command.add_option("BASE", arguments->base, "The earlier solver, such as mine@main")->required();
  command.add_option("NEW", arguments->next, "The new solver")->required();
  command
      .add_option("--out", arguments->run.run_dir,
                  "Keep the measurements as records in this folder")
      ->check(NamesAPath());
  AddThreshold(command, "counter", arguments->thresholds.counters);
  OnTimingCommand(command, arguments, MeasureSolversInTurn);
  command.footer(Footer("eulerank compare-solvers benchmark.yaml mine@main mine"));
}

}  // namespace eulerank::bench
