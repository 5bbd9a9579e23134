#include "experiment/plan.h"

#include "base/status_macros.h"
#include "experiment/provenance.h"
#include "support/fingerprint.h"

namespace eulerank::bench {
namespace {

// Why `record` is not what `planned` asks for; empty if it is.
std::string Mismatch(const Record& planned, const Record& record) {
  if (record.provenance.build_id != planned.provenance.build_id) {
    return "another build made it (commit " + record.provenance.commit + ")";
  }
  if (!planned.source.empty() && planned.source != record.source)
    return "its graph's file has changed";
  if (planned.definition == record.definition) return "";
  return planned.command ? "its solver's program or its definition in the config has changed"
                         : "its definition in the config has changed";
}

bool HasFile(const Dataset& dataset) { return !dataset.synthetic() && dataset.absent.empty(); }

// A limit of 0 is none.
template <typename Limit>
bool IsRaised(Limit before, Limit now) {
  return now == 0 || now > before;
}

}  // namespace

absl::Status Stamp(std::vector<Job>& jobs) {
  ASSIGN_OR_RETURN(const Provenance provenance, ThisProvenance());
  std::map<std::string, std::string> sources;
  for (Job& job : jobs) {
    job.record.provenance = provenance;
    job.record.time_limit_seconds = job.limits.time_limit_seconds;
    job.record.memory_limit_bytes = job.limits.memory_limit_bytes;
    const Dataset& dataset = job.dataset;
    if (!HasFile(dataset)) continue;
    if (!sources.contains(dataset.file)) {
      ASSIGN_OR_RETURN(sources[dataset.file], FingerprintOfFile(dataset.file));
    }
    job.record.source = sources[dataset.file];
  }
  return absl::OkStatus();
}

std::map<Cell, std::string> FindStale(const Config& config, const Records& records) {
  std::map<Cell, std::string> stale;
  const auto check = [&](const Record& planned) {
    const auto found = records.find(planned.cell);
    if (found == records.end()) return;
    const Record& record = found->second;
    if (!record.done() && record.outcome != Outcome::kTimedOut) return;
    if (std::string reason = Mismatch(planned, record); !reason.empty())
      stale[record.cell] = std::move(reason);
  };
  std::map<std::string, std::string> sources;
  for (const Job& job : config.jobs) {
    check(job.record);
    sources[job.record.cell.dataset] = job.record.source;
  }
  for (const Job& job : config.filtered_out) {
    if (!records.contains(job.record.cell)) continue;  // which spares reading its file
    const auto [source, is_new] = sources.try_emplace(job.record.cell.dataset);
    if (is_new && HasFile(job.dataset))
      source->second = FingerprintOfFile(job.dataset.file).value_or("");
    Record planned = job.record;
    planned.provenance = config.jobs.front().record.provenance;
    planned.source = source->second;
    check(planned);
  }
  return stale;
}

bool IsDue(const Job& job, const Record* record, Retry retry) {
  if (record == nullptr) return true;
  if (!job.dataset.absent.empty()) return false;
  switch (record->outcome) {
    case Outcome::kDone:
      return false;
    case Outcome::kTimedOut:
      return retry.timed_out || IsRaised(record->time_limit_seconds, job.limits.time_limit_seconds);
    case Outcome::kFailed:
      // Whatever has changed may have been the cause.
      return retry.failed || !Mismatch(job.record, *record).empty() ||
             (record->message.starts_with(kOverMemoryLimit) &&
              IsRaised(record->memory_limit_bytes, job.limits.memory_limit_bytes));
    case Outcome::kDatasetMissing:
      break;
  }
  return true;
}

}  // namespace eulerank::bench
