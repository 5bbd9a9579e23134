#include "experiment/run.h"

#include <regex>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "io/inputs.h"
#include "support/message.h"

namespace eulerank::bench {
namespace {

const Record* RecordOf(const Job& job, const Records& records) {
  const auto found = records.find(job.record.cell);
  return found == records.end() ? nullptr : &found->second;
}

std::set<Cell> CellsOf(const std::vector<Job>& jobs) {
  std::set<Cell> cells;
  for (const Job& job : jobs) cells.insert(job.record.cell);
  return cells;
}

// The folder's records as they will be once those of the config's cells are back from the shelf.
struct Holdings {
  Records records;
  std::vector<Cell> returning;
  std::vector<Cell> unlisted;  // in records/, but not in the config
};

absl::StatusOr<Holdings> LoadHoldings(const Config& config, const std::filesystem::path& run_dir) {
  std::set<Cell> listed = CellsOf(config.jobs);
  listed.merge(CellsOf(config.filtered_out));
  Holdings holdings;
  ASSIGN_OR_RETURN(holdings.records, LoadRecords(run_dir));
  for (const auto& [cell, record] : holdings.records) {
    if (!listed.contains(cell)) holdings.unlisted.push_back(cell);
  }
  ASSIGN_OR_RETURN(const Records shelved, LoadShelved(run_dir));
  for (const auto& [cell, record] : shelved) {
    if (listed.contains(cell) && holdings.records.emplace(cell, record).second)
      holdings.returning.push_back(cell);
  }
  return holdings;
}

std::string StaleFinding(const std::map<Cell, std::string>& stale, const RunOptions& options) {
  return absl::StrCat("stale records in ", options.run_dir.string(), ": ", stale.size(),
                      ", such as ", stale.begin()->first.Label(), ": ", stale.begin()->second);
}

absl::Status SettleShelf(const Holdings& holdings, const RunOptions& options) {
  for (const Cell& cell : holdings.returning) RETURN_IF_ERROR(Unshelve(cell, options.run_dir));
  if (holdings.unlisted.empty() || options.on_stale == OnStale::kKeep) return absl::OkStatus();
  Say(absl::StrCat("records of cells that are not in the config: ", holdings.unlisted.size(),
                   ", such as ", holdings.unlisted[0].Label(),
                   ". They wait in shelved/ until it has them again."));
  for (const Cell& cell : holdings.unlisted) RETURN_IF_ERROR(Shelve(cell, options.run_dir));
  return absl::OkStatus();
}

absl::Status SettleStale(std::map<Cell, std::string> stale, const Config& config,
                         const RunOptions& options, Records& records) {
  if (options.on_stale == OnStale::kRedo) {
    std::map<Cell, std::string> redone;
    for (const Job& job : config.jobs) redone.insert(stale.extract(job.record.cell));
    if (!redone.empty()) Say(StaleFinding(redone, options) + ". Moving them to superseded/.");
    for (const auto& [cell, reason] : redone) {
      RETURN_IF_ERROR(Supersede(cell, options.run_dir));
      records.erase(cell);
    }
  }
  if (stale.empty()) return absl::OkStatus();
  Say(StaleFinding(stale, options) + (options.on_stale == OnStale::kRedo
                                          ? ". Keeping these, which are outside the filter."
                                          : ". Keeping them."));
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Config> PlanRun(const RunOptions& options) {
  RETURN_IF_ERROR(CheckDataDir(options.data_dir));
  ASSIGN_OR_RETURN(Config config, LoadConfig(options.config, options.data_dir));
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
                                                   "': --dry-run lists them all"));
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
  ASSIGN_OR_RETURN(const Holdings holdings, LoadHoldings(config, options.run_dir));
  std::map<Cell, std::string> stale = FindStale(config, holdings.records);
  std::vector<CellState> states;
  for (const Job& job : config.jobs) {
    const Record* record = RecordOf(job, holdings.records);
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

absl::StatusOr<std::vector<Job>> PrepareRun(const Config& config, const RunOptions& options) {
  ASSIGN_OR_RETURN(Holdings holdings, LoadHoldings(config, options.run_dir));
  const std::map<Cell, std::string> stale = FindStale(config, holdings.records);
  if (!stale.empty() && options.on_stale == OnStale::kRefuse) {
    return absl::FailedPreconditionError(
        StaleFinding(stale, options) +
        ". Choose another --out, or pass --stale redo to set them aside, or --stale keep");
  }
  RETURN_IF_ERROR(SettleShelf(holdings, options));
  RETURN_IF_ERROR(SettleStale(stale, config, options, holdings.records));
  std::vector<Job> due;
  for (const Job& job : config.jobs) {
    if (!IsDue(job, RecordOf(job, holdings.records), options.retry)) continue;
    if (job.dataset.absent.empty()) {
      due.push_back(job);
    } else {
      RETURN_IF_ERROR(SaveRecord(
          Unfinished(job.record, Outcome::kDatasetMissing, job.dataset.absent), options.run_dir));
    }
  }
  return due;
}

}  // namespace eulerank::bench
