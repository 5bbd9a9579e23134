#include "experiment/run.h"

#include <regex>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "experiment/definition.h"
#include "experiment/stored_records.h"
#include "io/atomic_file.h"

namespace eulerank::bench {
namespace {

const Record* RecordOf(const Job& job, const Records& records) {
  const auto found = records.find(job.record.cell);
  return found == records.end() ? nullptr : &found->second;
}

// Drops the unfinished ones that are to run again, whose time-outs no longer count.
Records WithoutRetried(Records records, const Config& config, Retry retry) {
  for (const Job& job : config.jobs) {
    const Record* record = RecordOf(job, records);
    if (record != nullptr && !record->done() && IsDue(job, record, retry))
      records.erase(job.record.cell);
  }
  return records;
}

// The record of a due job that cannot run, or need not.
std::optional<Record> WithoutRunning(const Job& job, const Records& kept) {
  if (job.dataset.absent.empty()) return Skipped(job, kept);
  return Unfinished(job.record, Outcome::kDatasetMissing, job.dataset.absent);
}

void IdentifySolvers(Config& config) {
  std::map<std::string, const Job*> identified;
  for (Job& job : config.jobs) {
    if (!job.record.command) continue;
    const auto [first, is_new] = identified.try_emplace(job.record.cell.task, &job);
    if (is_new) Identify(job, config.not_sources);
    TakeIdentity(*first->second, job);
  }
}

}  // namespace

absl::StatusOr<Config> PlanRun(const RunOptions& options) {
  RETURN_IF_ERROR(CheckDataDir(options.data_dir));
  ASSIGN_OR_RETURN(Config config, LoadConfig(options.config, options.data_dir));
  if (!options.run_dir.empty()) config.not_sources.push_back(options.run_dir);
  IdentifySolvers(config);
  for (const Job& job : config.jobs) {  // other processes will read these
    NoteInput(job.dataset.file);
    for (const std::string& file : job.command.files) NoteInput(file);
  }
  try {
    const std::regex filter(options.filter);
    for (Job& job : std::exchange(config.jobs, {})) {
      const bool passes = std::regex_search(job.record.cell.Label(), filter);
      (passes ? config.jobs : config.filtered_out).push_back(std::move(job));
    }
  } catch (const std::regex_error& error) {
    return absl::InvalidArgumentError(
        absl::StrCat("--filter is not a regular expression: ", error.what()));
  }
  if (config.jobs.empty() && config.filtered_out.empty()) {
    return absl::InvalidArgumentError(
        absl::StrCat(options.config.string(), " has no cell to run",
                     config.notes.empty() ? "" : ": " + config.notes[0]));
  }
  if (config.jobs.empty()) {
    return absl::InvalidArgumentError(absl::StrCat("no cell of ", options.config.string(),
                                                   " matches '", options.filter,
                                                   "': `run --dry-run` lists them all"));
  }
  for (Job& job : config.jobs) {
    if (!job.dataset.absent.empty() && !job.dataset.of_manifest)
      return absl::NotFoundError(job.dataset.absent);
    if (options.time_limit_seconds > 0) job.limits.time_limit_seconds = options.time_limit_seconds;
  }
  RETURN_IF_ERROR(Stamp(config.jobs));
  return config;
}

absl::StatusOr<std::vector<CellState>> CellStates(const Config& config, const RunOptions& options) {
  ASSIGN_OR_RETURN(const StoredRecords stored, LoadStoredRecords(config, options));
  const Records kept = WithoutRetried(stored.records, config, options.retry);
  std::vector<CellState> states;
  for (const Job& job : config.jobs) {
    const Record* record = RecordOf(job, stored.records);
    CellState& entry = states.emplace_back(CellState{job.record.cell, "to run"});
    if (stored.stale.contains(entry.cell)) {
      entry.state = "stale: " + stored.stale.at(entry.cell);
    } else if (record != nullptr && !IsDue(job, record, options.retry)) {
      entry.state = OutcomeName(record->outcome);
    } else if (const std::optional<Record> not_run = WithoutRunning(job, kept)) {
      entry.state = OutcomeName(not_run->outcome);
    } else if (record != nullptr && record->done() && IsDue(job, record, {})) {
      entry.state = absl::StrCat("to run: it has ", record->seconds.at("solve").size(), " of ",
                                 job.limits.repetitions, " repetitions");
    }
  }
  return states;
}

absl::StatusOr<PreparedRun> PrepareRun(const Config& config, const RunOptions& options) {
  ASSIGN_OR_RETURN(StoredRecords stored, LoadStoredRecords(config, options));
  PreparedRun run;
  ASSIGN_OR_RETURN(run.changed_records, Reconcile(stored, config, options));
  const Records kept = WithoutRetried(stored.records, config, options.retry);
  for (const Job& job : config.jobs) {
    const Record* record = RecordOf(job, stored.records);
    if (!IsDue(job, record, options.retry)) continue;
    const std::optional<Record> not_run = WithoutRunning(job, kept);
    if (!not_run) {
      run.due.emplace_back(job).afresh =
          options.retry.busy && record != nullptr && CpuShareIfKeptWaiting(*record);
    } else if (record == nullptr || record->outcome != not_run->outcome) {
      RETURN_IF_ERROR(ReplaceRecord(*not_run, options.run_dir));
      run.changed_records = true;
    }
  }
  return run;
}

}  // namespace eulerank::bench
