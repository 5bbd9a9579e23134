// Which of a config's cells a run still has to do, given the records in its folder.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "experiment/config.h"
#include "experiment/store.h"

namespace eulerank::bench {

struct Retry {
  bool timed_out = false;
  bool failed = false;
  bool busy = false;  // those that were kept waiting for a processor
};

// Fills in the jobs' provenance and the fingerprints of their files.
absl::Status Stamp(std::vector<Job>& jobs);

// Why `record` is not what the stamped `planned` asks for; empty if it is.
std::string Mismatch(const Record& planned, const Record& record);

// The same for any cell of a config. Those outside the filter count too: the report shows them.
class Plan {
 public:
  explicit Plan(const Config& config);

  bool Lists(const Cell& cell) const { return jobs_.contains(cell); }

  // The plan must list the record's cell.
  std::string Mismatch(const Record& record);

 private:
  std::map<Cell, const Job*> jobs_;
  Provenance provenance_;
  std::map<std::string, std::string> sources_;  // by dataset
};

// Whether the job has something to measure, stale records aside. `record` is null if it has none.
bool IsDue(const Job& job, const Record* record, Retry retry);

// The record of a job that is to be skipped, since `records` have a time-out of a smaller sample.
std::optional<Record> Skipped(const Job& job, const Records& records);

}  // namespace eulerank::bench
