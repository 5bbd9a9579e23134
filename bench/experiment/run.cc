#include "experiment/run.h"

#include <iostream>
#include <regex>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace eulerank::bench {
namespace {

const Record* RecordOf(const Job& job, const Records& records) {
  const auto found = records.find(job.record.cell);
  return found == records.end() ? nullptr : &found->second;
}

absl::Status SettleStale(const Config& config, const RunOptions& options, Records& records) {
  const std::vector<StaleRecord> stale = FindStale(config.jobs, records);
  if (stale.empty()) return absl::OkStatus();
  const std::string finding =
      absl::StrCat("stale records in ", options.run_dir.string(), ": ", stale.size(), ", such as ",
                   stale[0].cell.Label(), ": ", stale[0].reason);
  if (options.on_stale == OnStale::kRefuse) {
    return absl::FailedPreconditionError(
        finding +
        ". Choose another --out, or pass --stale redo to set them aside, or --stale keep");
  }
  if (options.on_stale == OnStale::kKeep) {
    std::cerr << finding << ". Keeping them.\n";
    return absl::OkStatus();
  }
  std::cerr << finding << ". Moving them to superseded/.\n";
  for (const StaleRecord& entry : stale) {
    RETURN_IF_ERROR(Supersede(records.at(entry.cell), options.run_dir));
    records.erase(entry.cell);
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Config> PlanRun(const RunOptions& options) {
  ASSIGN_OR_RETURN(Config config, LoadConfig(options.config, options.data_dir));
  try {
    const std::regex filter(options.filter);
    std::erase_if(config.jobs, [&](const Job& job) {
      return !std::regex_search(job.record.cell.Label(), filter);
    });
  } catch (const std::regex_error& error) {
    return absl::InvalidArgumentError(
        absl::StrCat("--filter is not a regular expression: ", error.what()));
  }
  if (config.jobs.empty()) {
    return absl::InvalidArgumentError(absl::StrCat("no cell of ", options.config.string(),
                                                   " matches '", options.filter,
                                                   "': --dry-run lists them all"));
  }
  if (options.time_limit_seconds > 0) {
    for (Job& job : config.jobs) job.limits.time_limit_seconds = options.time_limit_seconds;
  }
  RETURN_IF_ERROR(Stamp(config.jobs));
  return config;
}

absl::StatusOr<std::vector<CellState>> CellStates(const Config& config, const RunOptions& options) {
  ASSIGN_OR_RETURN(const Records records, LoadRecords(options.run_dir));
  std::map<Cell, std::string> stale;
  for (const auto& [cell, reason] : FindStale(config.jobs, records)) stale[cell] = reason;
  std::vector<CellState> states;
  for (const Job& job : config.jobs) {
    const Record* record = RecordOf(job, records);
    CellState& entry = states.emplace_back(CellState{job.record.cell, "to run"});
    if (stale.contains(entry.cell)) {
      entry.state = "stale: " + stale[entry.cell];
    } else if (record != nullptr && !IsDue(job, record, options.retry)) {
      entry.state = OutcomeName(record->outcome);
    } else if (!job.dataset.absent.empty()) {
      entry.state = OutcomeName(Outcome::kDatasetMissing);
    }
  }
  return states;
}

absl::StatusOr<std::vector<Job>> TakeDueJobs(const Config& config, const RunOptions& options) {
  ASSIGN_OR_RETURN(Records records, LoadRecords(options.run_dir));
  RETURN_IF_ERROR(SettleStale(config, options, records));
  std::vector<Job> due;
  for (const Job& job : config.jobs) {
    const Record* record = RecordOf(job, records);
    if (!IsDue(job, record, options.retry)) continue;
    if (record != nullptr) RETURN_IF_ERROR(Supersede(*record, options.run_dir));
    due.push_back(job);
  }
  return due;
}

}  // namespace eulerank::bench
