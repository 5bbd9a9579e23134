// What a run's folder holds for a config, and the moves that bring it in line.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "experiment/run.h"

namespace eulerank::bench {

struct StoredRecords {
  Records records;              // as they will be after the moves
  std::vector<Cell> returning;  // from the shelf
  std::map<Cell, SupersededRecord> restored;
  std::vector<Cell> unlisted;  // in records/, but not in the config

  // The measurements that another build made, or that no longer match the graph or the definition,
  // each with the reason.
  std::map<Cell, std::string> stale;
};

// Changes nothing.
absl::StatusOr<StoredRecords> LoadStoredRecords(const Config& config, const RunOptions& options);

// Makes the moves, deals with stale records as the options say, and tells the user. True if that
// changed records/.
absl::StatusOr<bool> Reconcile(StoredRecords& stored, const Config& config,
                               const RunOptions& options);

}  // namespace eulerank::bench
