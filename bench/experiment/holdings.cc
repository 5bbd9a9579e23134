#include "experiment/holdings.h"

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
auto Worth(const Record& record) {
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
    if (Worth(old.record) > Worth(chosen.record)) chosen = old;
  }
  return best;
}

std::string StaleFinding(const std::map<Cell, std::string>& stale, const RunOptions& options) {
  return absl::StrCat("stale records in ", options.run_dir.string(), ": ", stale.size(),
                      ", such as ", stale.begin()->first.Label(), ": ", stale.begin()->second);
}

absl::Status BringBack(const Holdings& holdings, const RunOptions& options) {
  for (const Cell& cell : holdings.returning) RETURN_IF_ERROR(Unshelve(cell, options.run_dir));
  if (holdings.restored.empty()) return absl::OkStatus();
  cli::Say(absl::StrCat("records in superseded/ that match the config again: ",
                        holdings.restored.size(), ". Using them."));
  for (const auto& [cell, old] : holdings.restored) RETURN_IF_ERROR(Restore(old, options.run_dir));
  return absl::OkStatus();
}

absl::Status ShelveUnlisted(const Holdings& holdings, const RunOptions& options) {
  cli::Say(absl::StrCat("records of cells that are not in the config: ", holdings.unlisted.size(),
                        ", such as ", holdings.unlisted[0].Label(),
                        ". Moving them to shelved/ until the config has those cells again."));
  for (const Cell& cell : holdings.unlisted) RETURN_IF_ERROR(Shelve(cell, options.run_dir));
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Holdings> LoadHoldings(const Config& config, const RunOptions& options) {
  Plan plan(config);
  Holdings holdings;
  ASSIGN_OR_RETURN(holdings.records, LoadRecords(options.run_dir));
  ASSIGN_OR_RETURN(const Records shelved, LoadShelved(options.run_dir));
  for (const auto& [cell, record] : shelved) {
    if (plan.Lists(cell) && holdings.records.emplace(cell, record).second)
      holdings.returning.push_back(cell);
  }
  holdings.restored = FindRestorable(holdings.records, plan, options);
  for (const auto& [cell, old] : holdings.restored) holdings.records[cell] = old.record;
  for (const auto& [cell, record] : holdings.records) {
    if (!plan.Lists(cell)) {
      holdings.unlisted.push_back(cell);
    } else if (IsMeasurement(record)) {
      if (std::string why = plan.Mismatch(record); !why.empty()) holdings.stale[cell] = why;
    }
  }
  return holdings;
}

absl::StatusOr<bool> Settle(Holdings& holdings, const Config& config, const RunOptions& options) {
  std::map<Cell, std::string>& stale = holdings.stale;
  if (!stale.empty() && options.on_stale == OnStale::kRefuse) {
    return absl::FailedPreconditionError(StaleFinding(stale, options) +
                                         ". Pass --stale redo to measure them again, or --stale "
                                         "keep to use them as they are, or choose another --out");
  }
  RETURN_IF_ERROR(BringBack(holdings, options));
  const bool shelves = !holdings.unlisted.empty() && options.on_stale != OnStale::kKeep;
  if (shelves) RETURN_IF_ERROR(ShelveUnlisted(holdings, options));

  std::map<Cell, std::string> redone;
  if (options.on_stale == OnStale::kRedo) {
    for (const Job& job : config.jobs) redone.insert(stale.extract(job.record.cell));
  }
  if (!redone.empty()) cli::Say(StaleFinding(redone, options) + ". Moving them to superseded/.");
  for (const auto& [cell, reason] : redone) {
    RETURN_IF_ERROR(Supersede(cell, options.run_dir));
    holdings.records.erase(cell);
  }
  if (!stale.empty()) {
    cli::Say(StaleFinding(stale, options) + (options.on_stale == OnStale::kRedo
                                                 ? ". Keeping these, which are outside the filter."
                                                 : ". Keeping them."));
  }
  return shelves || !redone.empty() || !holdings.returning.empty() || !holdings.restored.empty();
}

}  // namespace eulerank::bench
