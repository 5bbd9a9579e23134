#include "experiment/plan.h"

#include <tuple>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "experiment/analyses.h"
#include "experiment/provenance.h"
#include "io/fingerprint.h"

namespace eulerank::bench {
namespace {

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

std::string Mismatch(const Record& planned, const Record& record) {
  if (record.provenance.build_id != planned.provenance.build_id) {
    return "another build made it (commit " + record.provenance.commit + ")";
  }
  if (!planned.source.empty() && planned.source != record.source)
    return "its graph's file has changed";
  if (planned.definition == record.definition) return "";
  return planned.command ? "the solver's program, a file in its repository, or its entry in the "
                           "config has changed"
                         : "its entry in the config has changed";
}

Plan::Plan(const Config& config) : provenance_(config.jobs.front().record.provenance) {
  for (const Job& job : config.filtered_out) jobs_[job.record.cell] = &job;
  for (const Job& job : config.jobs) {
    jobs_[job.record.cell] = &job;
    sources_[job.record.cell.dataset] = job.record.source;
  }
}

// Jobs outside the filter are not stamped, so that only the files of those with records are read.
std::string Plan::Mismatch(const Record& record) {
  const Job& job = *jobs_.at(record.cell);
  const auto [source, is_new] = sources_.try_emplace(record.cell.dataset);
  if (is_new && HasFile(job.dataset))
    source->second = FingerprintOfFile(job.dataset.file).value_or("");
  Record planned = job.record;
  planned.provenance = provenance_;
  planned.source = source->second;
  return bench::Mismatch(planned, record);
}

bool IsDue(const Job& job, const Record* record, Retry retry) {
  if (record == nullptr) return true;
  if (!job.dataset.absent.empty()) return false;
  if (retry.busy && CpuShareIfKeptWaiting(*record)) return true;
  switch (record->outcome) {
    case Outcome::kDone:  // an analysis runs once, and a stale record that is kept stays as it is
      return FindAnalysis(record->cell.task) == nullptr && Mismatch(job.record, *record).empty() &&
             job.limits.AllowAnotherAfter(record->seconds.at("solve"));
    case Outcome::kTimedOut:
      return retry.timed_out || IsRaised(record->time_limit_seconds, job.limits.time_limit_seconds);
    case Outcome::kFailed:
      // Whatever has changed may have been the cause.
      return retry.failed || !Mismatch(job.record, *record).empty() ||
             (record->memory_limit_bytes != 0 &&
              IsRaised(record->memory_limit_bytes, job.limits.memory_limit_bytes));
    case Outcome::kDatasetMissing:
    case Outcome::kSkipped:
      break;
  }
  return true;
}

std::optional<Record> Skipped(const Job& job, const Records& records) {
  const Cell& cell = job.record.cell;
  if (!job.limits.skip_after_timeout || (records.contains(cell) && records.at(cell).done()))
    return std::nullopt;
  const auto set_up = [](const Cell& c) {
    return std::tie(c.dataset, c.task, c.whole_graph, c.threads);
  };
  for (auto other = records.lower_bound({cell.dataset, cell.task, cell.whole_graph, cell.threads});
       other != records.end() && set_up(other->first) == set_up(cell); ++other) {
    const auto& [sample, record] = *other;
    if (record.outcome == Outcome::kTimedOut && sample.fraction < cell.fraction &&
        (cell.sampler.empty() || cell.sampler == sample.sampler) &&
        !IsRaised(record.time_limit_seconds, job.limits.time_limit_seconds) &&
        Mismatch(job.record, record).empty()) {
      return Unfinished(job.record, Outcome::kSkipped,
                        absl::StrCat("the ", 100 * sample.fraction, "% sample timed out"));
    }
  }
  return std::nullopt;
}

}  // namespace eulerank::bench
