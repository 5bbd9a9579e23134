#include "gate/in_turn.h"

#include <algorithm>
#include <ranges>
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
#include "cli/say.h"
#include "experiment/analyses.h"
#include "experiment/build.h"
#include "experiment/placeholders.h"
#include "experiment/revision.h"
#include "experiment/variants.h"
#include "gate/page_cache.h"
#include "gate/paired_test.h"
#include "launch/progress.h"
#include "launch/supervisor.h"
#include "support/process.h"

namespace eulerank::bench {
namespace {

absl::StatusOr<Record> RunCellWith(const std::string& program, const RunOptions& options,
                                   const Cell& cell) {
  ASSIGN_OR_RETURN(const std::filesystem::path folder, MakeTemporaryFolder());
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
    absl::FunctionRef<absl::StatusOr<Record>(std::size_t cell, bool base, int round)> measure) {
  std::vector<Pairs> cells(cell_count);
  Stopwatch stopwatch;
  std::vector<bool> open(cell_count, true);
  for (int round = 0; round < kLooks * rounds.count; ++round) {
    const bool base_first = round % 2 == 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (!open[i]) continue;
      ASSIGN_OR_RETURN(const Record first, measure(i, base_first, round));
      ASSIGN_OR_RETURN(const Record second, measure(i, !base_first, round));
      cells[i].emplace_back(base_first ? first : second, base_first ? second : first);
      open[i] = first.done() && second.done() &&
                ((round + 1) % rounds.count != 0 || rounds.undecided(cells[i]));
    }
    if (round == 0 &&
        std::ranges::none_of(cells, [](const Pairs& pairs) { return pairs[0].first.done(); })) {
      return absl::FailedPreconditionError("the base program finished no cell: " +
                                           cells[0][0].first.message);
    }
    const double seconds = stopwatch.Lap();
    if (round == kCountedRounds) {  // the first that takes as long as the rest
      cli::Say(absl::StrCat(rounds.count, " rounds of ", Counted(cell_count, "cell"),
                            " will take about ", ClockTime(rounds.count * seconds)));
    }
  }
  return cells;
}

bool IsSameCommand(const SolverCommand& a, const SolverCommand& b) {
  return !a.words.empty() && !b.words.empty() && a.directory == b.directory &&
         a.ToRun(a.words) == b.ToRun(b.words);
}

// What may vary among one side's jobs on one graph and thread count.
std::map<std::string, std::string> SettingsOf(const Job& job) {
  std::map<std::string, std::string> settings = job.record.params;
  if (PlaceholdersIn(job.command.words).contains("seed"))
    settings["seed"] = absl::StrCat(job.record.cell.seed);
  return settings;
}

std::set<std::string> VariedIn(const std::vector<Job>& jobs) {
  std::set<std::string> varied;
  std::map<std::string, std::string> first;
  for (const Job& job : jobs) {
    for (const auto& [name, value] : SettingsOf(job)) {
      if (name == "seed" || first.try_emplace(name, value).first->second != value)
        varied.insert(name);
    }
  }
  return varied;
}

// The job's graph and threads, and its values of the `shared` settings.
std::pair<Cell, std::map<std::string, std::string>> SetUpOf(const Job& job,
                                                            const std::set<std::string>& shared) {
  Cell cell = job.record.cell;
  cell.task = "";
  cell.whole_graph = false;  // only some algorithms take that setting
  if (cell.sampler.empty() && !cell.shuffled) cell.seed = 0;
  std::map<std::string, std::string> settings = SettingsOf(job);
  std::erase_if(settings, [&](const auto& entry) { return !shared.contains(entry.first); });
  return {cell, settings};
}

// Each job of `base`, followed by one of `next` on the same graph and threads. What both sides vary
// is the same in a pair; for what only one varies, each value meets the other side.
std::vector<Job> Alternating(const std::vector<Job>& base, const std::vector<Job>& next) {
  std::set<std::string> shared;
  std::ranges::set_intersection(VariedIn(base), VariedIn(next),
                                std::inserter(shared, shared.end()));
  std::multimap<decltype(SetUpOf(base[0], shared)), const Job*> partners;
  for (const Job& job : base) partners.emplace(SetUpOf(job, shared), &job);
  const auto anywhere = [](Cell cell) {
    cell.whole_graph = false;
    return cell;
  };
  std::set<std::pair<Cell, Cell>> paired;
  std::vector<Job> jobs;
  for (const Job& job : next) {
    const auto [first, end] = partners.equal_range(SetUpOf(job, shared));
    for (const auto& [set_up, partner] : std::ranges::subrange(first, end)) {
      if (!paired.emplace(anywhere(partner->record.cell), anywhere(job.record.cell)).second)
        continue;
      jobs.insert(jobs.end(), {*partner, job});
      jobs.back().limits = partner->limits;  // the fastest of more repetitions would be faster
    }
  }
  return jobs;
}

std::vector<Job> WithoutEqualPairs(const std::vector<Job>& jobs) {
  std::vector<Job> others;
  for (std::size_t i = 0; i < jobs.size(); i += 2) {
    if (!IsSameCommand(jobs[i].command, jobs[i + 1].command))
      others.insert(others.end(), {jobs[i], jobs[i + 1]});
  }
  return others;
}

}  // namespace

std::pair<Record, Record> Pooled(const Pairs& pairs) {
  std::pair<Record, Record> sides;
  for (std::size_t round = 0; round < pairs.size(); ++round) {
    const std::string name = absl::StrFormat("%s %d", pairs[0].first.provenance.date, round + 1);
    AddRound(name, pairs[round].first, sides.first);
    AddRound(name, pairs[round].second, sides.second);
  }
  return sides;
}

absl::StatusOr<std::vector<Job>> JobsOfTask(const std::string& task, const Config& config) {
  std::set<std::string> tasks;
  for (const Job& job : config.jobs) {
    if (FindAnalysis(job.record.cell.task) == nullptr) tasks.insert(job.record.cell.task);
  }
  const auto is_named = [&](const std::string& name, const Job& job) {
    return tasks.contains(job.record.cell.task) && StandsFor(name, job.record);
  };
  const auto is_solver = [&](const std::string& name) {
    return std::ranges::any_of(config.jobs, [&](const Job& job) { return is_named(name, job); });
  };
  const auto [solver, revision] = SplitRevision(task, is_solver);
  if (!is_solver(solver)) {
    return absl::NotFoundError(
        absl::StrCat("the config has no cell of '", task,
                     "'. Its `algorithms` are: ", absl::StrJoin(tasks, ", ")));
  }
  std::vector<Job> jobs;
  for (const Job& job : config.jobs) {
    if (!is_named(solver, job)) continue;
    ASSIGN_OR_RETURN(jobs.emplace_back(), revision.empty() ? job : AtRevision(job, revision));
  }
  return jobs;
}

absl::StatusOr<Record> MeasureRound(Job job, int round) {
  if (!job.dataset.absent.empty())
    return Unfinished(job.record, Outcome::kDatasetMissing, job.dataset.absent);
  if (round % kRoundsPerPlacement == 0) EvictFromPageCache(job.command);
  if (round >= kCountedRounds) job.skip_counting = true;
  return SuperviseCell(job);
}

absl::StatusOr<std::vector<Pairs>> MeasureBuildsInTurn(const std::string& base_program,
                                                       const std::string& new_program,
                                                       const RunOptions& options,
                                                       const Rounds& rounds) {
  ASSIGN_OR_RETURN(const Config config, PlanRun(options));
  return InTurn(config.jobs.size(), rounds, [&](std::size_t i, bool base, int round) {
    const std::string& program = base ? base_program : new_program;
    if (round % kRoundsPerPlacement == 0) EvictFromPageCache(program);
    return RunCellWith(program, options, config.jobs[i].record.cell);
  });
}

absl::StatusOr<std::vector<Pairs>> MeasureSolversInTurn(const std::string& base_task,
                                                        const std::string& new_task,
                                                        const RunOptions& options,
                                                        const Rounds& rounds) {
  ASSIGN_OR_RETURN(Config config, PlanRun(options));
  for (const std::string& note : config.notes) cli::Say(note);
  ASSIGN_OR_RETURN(const std::vector<Job> of_base, JobsOfTask(base_task, config));
  ASSIGN_OR_RETURN(const std::vector<Job> of_new, JobsOfTask(new_task, config));
  config.jobs = Alternating(of_base, of_new);
  const std::vector<Job>& jobs = config.jobs;
  if (jobs.empty()) {
    return absl::NotFoundError(absl::StrCat("the config never runs '", base_task, "' and '",
                                            new_task, "' on the same graph and threads"));
  }
  config.jobs = WithoutEqualPairs(jobs);
  if (jobs.empty()) {
    return absl::InvalidArgumentError(
        absl::StrCat("'", base_task, "' and '", new_task,
                     "' are the same command, so nothing could differ. An earlier commit of a "
                     "solver is named as in mine@HEAD~"));
  }
  RETURN_IF_ERROR(BuildSolvers(config));
  return InTurn(jobs.size() / 2, rounds, [&](std::size_t i, bool base, int round) {
    return MeasureRound(jobs[2 * i + (base ? 0 : 1)], round);
  });
}

}  // namespace eulerank::bench
