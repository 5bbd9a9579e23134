// A run's folder. records/ has one file for each cell, shelved/ those of cells that the config no
// longer has, superseded/ those that were replaced, and partial/ the repetitions of cells under
// way.
#pragma once

#include <filesystem>
#include <map>
#include <vector>

#include "absl/status/statusor.h"
#include "experiment/record.h"

namespace eulerank::bench {

using Records = std::map<Cell, Record>;

// None if the folder is new.
absl::StatusOr<Records> LoadRecords(const std::filesystem::path& run_dir);

// The same, but it is an error if there are none.
absl::StatusOr<Records> LoadRun(const std::filesystem::path& run_dir);

// Whole or not at all.
absl::Status SaveRecord(const Record& record, const std::filesystem::path& run_dir);

// The same, but the cell's earlier record is kept in superseded/, unless this one only adds
// repetitions to it and it is as it was written. At no moment has the cell none.
absl::Status ReplaceRecord(const Record& record, const std::filesystem::path& run_dir);

// Moves the cell's record to superseded/.
absl::Status Supersede(const Cell& cell, const std::filesystem::path& run_dir);

struct SupersededRecord {
  Record record;
  std::filesystem::path file;
};

// Those that can be read.
std::vector<SupersededRecord> LoadSuperseded(const std::filesystem::path& run_dir);

// Makes it the cell's record again. The one that it replaces goes to superseded/.
absl::Status Restore(const SupersededRecord& superseded, const std::filesystem::path& run_dir);

// The repetitions so far of a cell that is under way, until ReplaceRecord() has its result. Losing
// them loses only time, so this is quick rather than safe, and gives no error.
void SavePartial(const Record& record, const std::filesystem::path& run_dir);

// The cell's partial record and then its stored one, if it has them.
std::vector<Record> LoadEarlier(const Cell& cell, const std::filesystem::path& run_dir);

absl::StatusOr<Records> LoadShelved(const std::filesystem::path& run_dir);
absl::Status Shelve(const Cell& cell, const std::filesystem::path& run_dir);
absl::Status Unshelve(const Cell& cell, const std::filesystem::path& run_dir);

// Those that a killed run had not finished writing.
void RemoveAbandonedRecords(const std::filesystem::path& run_dir);

// Keeps other runs out of the folder until it is destroyed or the process ends.
class RunLock {
 public:
  RunLock() = default;
  RunLock(const RunLock&) = delete;
  RunLock& operator=(const RunLock&) = delete;
  ~RunLock();

  // Waits for its turn, and says so on standard error.
  absl::Status Acquire(const std::filesystem::path& run_dir);

 private:
  int descriptor_ = -1;
};

}  // namespace eulerank::bench
