#include "gate/in_turn.h"

#include <algorithm>
#include <cstdlib>
#include <regex>
#include <set>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "absl/functional/function_ref.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "experiment/analyses.h"
#include "launch/progress.h"
#include "launch/supervisor.h"
#include "support/message.h"
#include "support/process.h"

namespace eulerank::bench {
namespace {

absl::StatusOr<Record> RunCellWith(const std::string& program, const RunOptions& options,
                                   const Cell& cell) {
  std::string folder = std::filesystem::temp_directory_path() / "eulerank-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) return absl::UnavailableError("cannot create " + folder);
  const absl::Cleanup remove_folder = [&] { std::filesystem::remove_all(folder); };
  const std::string literal =
      std::regex_replace(cell.Label(), std::regex(R"([\\^$.*+?()[\]{}|])"), R"(\$&)");
  ASSIGN_OR_RETURN(const ProcessResult run,
                   RunProcess({program, "run", options.config, "--data-dir", options.data_dir,
                               "--out", folder, "--filter", "^" + literal + "$", "--no-report"}));
  ASSIGN_OR_RETURN(const Records records, LoadRecords(folder));
  // A failed cell explains a failed program; a finished one does not.
  if (records.contains(cell) && (run.ok() || !records.at(cell).done())) return records.at(cell);
  return absl::UnavailableError(
      absl::StrFormat("%s could not run %s: %s", program, cell.Label(), run.Failure()));
}

absl::StatusOr<std::vector<Pairs>> InTurn(
    std::size_t cell_count, const Rounds& rounds,
    absl::FunctionRef<absl::StatusOr<Record>(std::size_t cell, bool base)> measure) {
  std::vector<Pairs> cells(cell_count);
  const Stopwatch stopwatch;
  std::vector<bool> open(cell_count, true);
  for (int round = 0; round < 3 * rounds.count; ++round) {
    const bool base_first = round % 2 == 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (!open[i]) continue;
      ASSIGN_OR_RETURN(const Record first, measure(i, base_first));
      ASSIGN_OR_RETURN(const Record second, measure(i, !base_first));
      cells[i].emplace_back(base_first ? first : second, base_first ? second : first);
      open[i] = first.done() && second.done() &&
                ((round + 1) % rounds.count != 0 || rounds.undecided(cells[i]));
    }
    if (round > 0) continue;
    if (std::ranges::none_of(cells, [](const Pairs& pairs) { return pairs[0].first.done(); })) {
      return absl::FailedPreconditionError("the base program finished no cell: " +
                                           cells[0][0].first.message);
    }
    Say(absl::StrCat(rounds.count, " rounds of ", Counted(cell_count, "cell"), " will take about ",
                     ClockTime(rounds.count * stopwatch.Seconds())));
  }
  return cells;
}

// The task's jobs, by what is left of their cells without it.
absl::StatusOr<std::map<Cell, const Job*>> JobsOfTask(const std::string& task,
                                                      const Config& config) {
  std::map<Cell, const Job*> jobs;
  std::set<std::string> tasks;
  for (const Job& job : config.jobs) {
    Cell cell = job.record.cell;
    if (FindAnalysis(cell.task) != nullptr) continue;
    tasks.insert(cell.task);
    if (std::exchange(cell.task, "") != task) continue;
    cell.whole_graph = false;  // only some algorithms take that setting
    jobs.emplace(cell, &job);
  }
  if (!jobs.empty()) return jobs;
  return absl::NotFoundError(absl::StrCat("the config has no cell of '", task,
                                          "'. Its `algorithms` are: ", absl::StrJoin(tasks, ", ")));
}

}  // namespace

absl::StatusOr<std::vector<Pairs>> MeasureBuildsInTurn(const std::string& base_program,
                                                       const std::string& new_program,
                                                       const RunOptions& options,
                                                       const Rounds& rounds) {
  ASSIGN_OR_RETURN(const Config config, PlanRun(options));
  return InTurn(config.jobs.size(), rounds, [&](std::size_t i, bool base) {
    return RunCellWith(base ? base_program : new_program, options, config.jobs[i].record.cell);
  });
}

absl::StatusOr<std::vector<Pairs>> MeasureSolversInTurn(const std::string& base_task,
                                                        const std::string& new_task,
                                                        const RunOptions& options,
                                                        const Rounds& rounds) {
  ASSIGN_OR_RETURN(const Config config, PlanRun(options));
  for (const std::string& note : config.notes) Say(note);
  ASSIGN_OR_RETURN(const auto of_base, JobsOfTask(base_task, config));
  ASSIGN_OR_RETURN(const auto of_new, JobsOfTask(new_task, config));
  std::vector<std::pair<const Job*, const Job*>> jobs;
  for (const auto& [cell, job] : of_base) {
    if (of_new.contains(cell)) jobs.emplace_back(job, of_new.at(cell));
  }
  if (jobs.empty()) {
    return absl::NotFoundError(absl::StrCat("the config never runs '", base_task, "' and '",
                                            new_task, "' on the same graph and threads"));
  }
  if (jobs[0].first->record.command &&
      jobs[0].first->command.words == jobs[0].second->command.words)
    Say("both sides have the same command, so this compares a solver with itself");
  return InTurn(jobs.size(), rounds, [&](std::size_t i, bool base) -> absl::StatusOr<Record> {
    Job job = *(base ? jobs[i].first : jobs[i].second);
    if (!job.dataset.absent.empty())
      return Unfinished(job.record, Outcome::kDatasetMissing, job.dataset.absent);
    job.limits = jobs[i].first->limits;  // the fastest of more repetitions would be faster
    return SuperviseCell(job);
  });
}

}  // namespace eulerank::bench
