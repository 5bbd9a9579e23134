#include "experiment/plan.h"

#include "base/status_macros.h"
#include "experiment/provenance.h"
#include "support/fingerprint.h"

namespace eulerank::bench {

absl::Status Stamp(std::vector<Job>& jobs) {
  ASSIGN_OR_RETURN(const Provenance provenance, ThisProvenance());
  std::map<std::string, std::string> sources;
  for (Job& job : jobs) {
    job.record.provenance = provenance;
    job.record.time_limit_seconds = job.limits.time_limit_seconds;
    const Dataset& dataset = job.dataset;
    if (dataset.synthetic() || !dataset.absent.empty()) continue;
    if (!sources.contains(dataset.file)) {
      ASSIGN_OR_RETURN(sources[dataset.file], FingerprintOfFile(dataset.file));
    }
    job.record.source = sources[dataset.file];
  }
  return absl::OkStatus();
}

std::vector<StaleRecord> FindStale(const std::vector<Job>& jobs, const Records& records) {
  std::map<Cell, const Record*> planned;
  std::map<std::string, std::string> sources;
  for (const Job& job : jobs) {
    planned[job.record.cell] = &job.record;
    if (job.dataset.absent.empty()) sources[job.record.cell.dataset] = job.record.source;
  }
  // Records outside the config count too: the report would show them beside the new ones.
  std::vector<StaleRecord> stale;
  for (const auto& [cell, record] : records) {
    if (record.outcome == Outcome::kDatasetMissing) continue;
    if (record.provenance.build_id != jobs.front().record.provenance.build_id) {
      stale.push_back({cell, "another build made it (commit " + record.provenance.commit + ")"});
    } else if (sources.contains(cell.dataset) && sources[cell.dataset] != record.source) {
      stale.push_back({cell, "its graph's file has changed"});
    } else if (planned.contains(cell) && planned[cell]->definition != record.definition) {
      stale.push_back({cell, "its definition in the config has changed"});
    }
  }
  return stale;
}

bool IsDue(const Job& job, const Record* record, Retry retry) {
  if (record == nullptr) return true;
  if (!job.dataset.absent.empty()) return false;
  const double limit = job.limits.time_limit_seconds;
  switch (record->outcome) {
    case Outcome::kDone:
      return false;
    case Outcome::kTimedOut:
      return retry.timed_out || limit == 0 || limit > record->time_limit_seconds;
    case Outcome::kFailed:
      return retry.failed;
    case Outcome::kDatasetMissing:
      break;
  }
  return true;
}

}  // namespace eulerank::bench
