#include "experiment/stored_records.h"

#include <tuple>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "cli/say.h"

namespace eulerank::bench {
namespace {

bool IsMeasurement(const Record& record) {
  return record.done() || record.outcome == Outcome::kTimedOut;
}

// Of two records of one cell, the one that took more to measure is the greater.
auto MeasuringEffort(const Record& record) {
  return std::tuple(record.done() ? record.seconds.at("solve").size() : 0,
                    record.time_limit_seconds, record.provenance.date);
}

// For the cells that have no current record, the best superseded one that is current again.
std::map<Cell, SupersededRecord> FindRestorable(const Records& records, Plan& plan,
                                                const RunOptions& options) {
  std::map<Cell, SupersededRecord> best;
  for (const SupersededRecord& old : LoadSuperseded(options.run_dir)) {
    const Cell& cell = old.record.cell;
    if (!plan.Lists(cell) || !IsMeasurement(old.record) || !plan.Mismatch(old.record).empty())
      continue;
    if (records.contains(cell) &&
        (options.on_stale == OnStale::kKeep || plan.Mismatch(records.at(cell)).empty()))
      continue;
    SupersededRecord& chosen = best.try_emplace(cell, old).first->second;
    if (MeasuringEffort(old.record) > MeasuringEffort(chosen.record)) chosen = old;
  }
  return best;
}

std::string StaleFinding(const std::map<Cell, std::string>& stale, const RunOptions& options) {
  return absl::StrCat("stale records in ", options.run_dir.string(), ": ", stale.size(),
                      ", such as ", stale.begin()->first.Label(), ": ", stale.begin()->second);
}

absl::Status BringBack(const StoredRecords& stored, const RunOptions& options) {
  for (const Cell& cell : stored.returning) RETURN_IF_ERROR(Unshelve(cell, options.run_dir));
  if (stored.restored.empty()) return absl::OkStatus();
  cli::Say(absl::StrCat("records in superseded/ that match the config again: ",
                        stored.restored.size(), ". Using them."));
  for (const auto& [cell, old] : stored.restored) RETURN_IF_ERROR(Restore(old, options.run_dir));
  return absl::OkStatus();
}

absl::Status ShelveUnlisted(const StoredRecords& stored, const RunOptions& options) {
  cli::Say(absl::StrCat("records of cells that are not in the config: ", stored.unlisted.size(),
                        ", such as ", stored.unlisted[0].Label(),
                        ". Moving them to shelved/ until the config has those cells again."));
  for (const Cell& cell : stored.unlisted) RETURN_IF_ERROR(Shelve(cell, options.run_dir));
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<StoredRecords> LoadStoredRecords(const Config& config, const RunOptions& options) {
  Plan plan(config);
  StoredRecords stored;
  ASSIGN_OR_RETURN(stored.records, LoadRecords(options.run_dir));
  ASSIGN_OR_RETURN(const Records shelved, LoadShelved(options.run_dir));
  for (const auto& [cell, record] : shelved) {
    if (plan.Lists(cell) && stored.records.emplace(cell, record).second)
      stored.returning.push_back(cell);
  }
  stored.restored = FindRestorable(stored.records, plan, options);
  for (const auto& [cell, old] : stored.restored) stored.records[cell] = old.record;
  for (const auto& [cell, record] : stored.records) {
    if (!plan.Lists(cell)) {
      stored.unlisted.push_back(cell);
    } else if (IsMeasurement(record)) {
      if (std::string why = plan.Mismatch(record); !why.empty()) stored.stale[cell] = why;
    }
  }
  return stored;
}

absl::StatusOr<bool> Reconcile(StoredRecords& stored, const Config& config,
                               const RunOptions& options) {
  std::map<Cell, std::string>& stale = stored.stale;
  if (!stale.empty() && options.on_stale == OnStale::kRefuse) {
    return absl::FailedPreconditionError(StaleFinding(stale, options) +
                                         ". Pass --stale redo to measure them again, or --stale "
                                         "keep to use them as they are, or choose another --out");
  }
  RETURN_IF_ERROR(BringBack(stored, options));
  const bool shelves = !stored.unlisted.empty() && options.on_stale != OnStale::kKeep;
  if (shelves) RETURN_IF_ERROR(ShelveUnlisted(stored, options));

  std::map<Cell, std::string> redone;
  if (options.on_stale == OnStale::kRedo) {
    for (const Job& job : config.jobs) redone.insert(stale.extract(job.record.cell));
  }
  if (!redone.empty()) cli::Say(StaleFinding(redone, options) + ". Moving them to superseded/.");
  for (const auto& [cell, reason] : redone) {
    RETURN_IF_ERROR(Supersede(cell, options.run_dir));
    stored.records.erase(cell);
  }
  if (!stale.empty()) {
    cli::Say(StaleFinding(stale, options) + (options.on_stale == OnStale::kRedo
                                                 ? ". Keeping these, which are outside the filter."
                                                 : ". Keeping them."));
  }
  return shelves || !redone.empty() || !stored.returning.empty() || !stored.restored.empty();
}

}  // namespace eulerank::bench
