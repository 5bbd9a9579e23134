// A run's folder. records/ has one file for each cell, shelved/ those of cells that the config no
// longer has, and superseded/ those that were replaced.
#pragma once

#include <filesystem>
#include <map>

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

// The same, but the cell's earlier record is kept in superseded/. At no moment has the cell none.
absl::Status ReplaceRecord(const Record& record, const std::filesystem::path& run_dir);

// Moves the cell's record to superseded/.
absl::Status Supersede(const Cell& cell, const std::filesystem::path& run_dir);

absl::StatusOr<Records> LoadShelved(const std::filesystem::path& run_dir);
absl::Status Shelve(const Cell& cell, const std::filesystem::path& run_dir);
absl::Status Unshelve(const Cell& cell, const std::filesystem::path& run_dir);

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
