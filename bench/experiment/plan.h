// Which of a config's cells a run still has to do, given the records in its folder.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "experiment/config.h"
#include "experiment/store.h"

namespace eulerank::bench {

struct Retry {
  bool timed_out = false;
  bool failed = false;
};

// Fills in the jobs' provenance and the fingerprints of their files.
absl::Status Stamp(std::vector<Job>& jobs);

// The config's cells whose measurement another build made, or no longer matches the graph or the
// definition, each with the reason. Cells outside the filter count too: the report shows them.
std::map<Cell, std::string> FindStale(const Config& config, const Records& records);

// Whether the job has to run, stale records aside. `record` is null if it has none.
bool IsDue(const Job& job, const Record* record, Retry retry);

}  // namespace eulerank::bench
