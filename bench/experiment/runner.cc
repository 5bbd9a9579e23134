#include "experiment/runner.h"

#include <unistd.h>

#include <csignal>
#include <iostream>
#include <sstream>

#include "absl/strings/str_format.h"
#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "experiment/provenance.h"
#include "experiment/serial.h"
#include "experiment/store.h"
#include "support/fingerprint.h"
#include "support/process.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

Record Ended(Record record, Outcome outcome, std::string message) {
  record.outcome = outcome;
  record.message = std::move(message);
  record.certified = false;
  record.seconds.clear();
  record.cpu_seconds.clear();
  record.counters.clear();
  record.series.clear();
  return record;
}

Record Judge(const Job& job, const ProcessResult& worker) {
  Record record = job.record;
  std::istringstream lines(worker.out);
  for (std::string line; std::getline(lines, line);) record = RecordFromJson(line).value_or(record);
  record.peak_memory_bytes = worker.peak_memory_bytes;
  StampMachineAndDate(record.provenance);

  const Limits& limits = job.limits;
  if (limits.memory_limit_bytes > 0 && worker.peak_memory_bytes > limits.memory_limit_bytes) {
    return Ended(
        record, Outcome::kFailed,
        absl::StrFormat("over the memory limit of %d MB", limits.memory_limit_bytes >> 20));
  }
  if (worker.signal == SIGALRM) {
    return Ended(record, Outcome::kTimedOut,
                 absl::StrFormat("over the limit of %g s", limits.time_limit_seconds));
  }
  if (!worker.ok() || record.seconds.empty()) {
    return Ended(record, Outcome::kFailed,
                 std::string(absl::StripPrefix(worker.Failure(), "eulerank: ")));
  }
  if (!record.source.empty() && FingerprintOfFile(job.dataset.file).value_or("") != record.source) {
    return Ended(record, Outcome::kFailed, "its graph's file changed during the run");
  }
  return record;
}

}  // namespace

absl::StatusOr<Record> RunCell(const Job& job) {
  if (!job.dataset.absent.empty()) {
    return Ended(job.record, Outcome::kDatasetMissing, job.dataset.absent);
  }
  ASSIGN_OR_RETURN(const ProcessResult worker,
                   RunProcess({kRunningProgram, kWorkerCommand},
                              {.input = ToJson(std::vector{job}),
                               .memory_limit_bytes = job.limits.memory_limit_bytes}));
  if (worker.signal == SIGINT || worker.signal == SIGTERM) {
    return absl::CancelledError("interrupted: the same command goes on from here");
  }
  return Judge(job, worker);
}

absl::Status RunLocally(const std::vector<Job>& jobs, const std::filesystem::path& run_dir) {
  const bool on_terminal = isatty(STDERR_FILENO) != 0;
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    // On a terminal the running cell shows at once, and only trouble stays on the screen.
    const std::string start =
        absl::StrFormat("[%d/%d] %s", i + 1, jobs.size(), jobs[i].record.cell.Label());
    if (on_terminal) std::cerr << start << std::flush;
    const absl::StatusOr<Record> record = RunCell(jobs[i]);
    if (on_terminal) std::cerr << "\r\033[K";
    RETURN_IF_ERROR(record.status());
    RETURN_IF_ERROR(SaveRecord(*record, run_dir));
    if (!record->done()) {
      std::cerr << start << ": " << OutcomeName(record->outcome) << ": " << record->message << '\n';
    } else if (!on_terminal) {
      std::cerr << absl::StrFormat("%s: %.3g s\n", start, record->seconds.at("solve").back());
    }
  }
  return absl::OkStatus();
}

}  // namespace eulerank::bench
