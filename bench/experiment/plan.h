// Which of a config's cells a run still has to do, given the records in its folder.
#pragma once

#include <vector>

#include "experiment/job.h"
#include "experiment/store.h"

namespace eulerank::bench {

struct Retry {
  bool timed_out = false;
  bool failed = false;
};

struct StaleRecord {
  Cell cell;
  std::string reason;
};

// Fills in the jobs' provenance and the fingerprints of their files.
absl::Status Stamp(std::vector<Job>& jobs);

// The records that another build made, or that no longer match their job's graph or definition.
std::vector<StaleRecord> FindStale(const std::vector<Job>& jobs, const Records& records);

// Whether the job has to run, stale records aside. `record` is null if it has none.
bool IsDue(const Job& job, const Record* record, Retry retry);

}  // namespace eulerank::bench
