// `eulerank run`, up to the report: config -> plan -> cells -> records.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "experiment/config.h"
#include "experiment/plan.h"

namespace eulerank::bench {

enum class OnStale { kRefuse, kRedo, kKeep };

struct RunOptions {
  std::filesystem::path config;
  std::filesystem::path data_dir;
  std::filesystem::path run_dir;
  std::string filter;             // a regular expression, searched for in each cell's label
  double time_limit_seconds = 0;  // 0: the config's
  Retry retry;
  OnStale on_stale = OnStale::kRefuse;
};

// The config's jobs that pass the filter, stamped. There is at least one, and only graphs of the
// manifest may be absent. No solver is built yet.
absl::StatusOr<Config> PlanRun(const RunOptions& options);

struct CellState {
  Cell cell;
  std::string state;  // "to run", an outcome, "stale: ..." or Slurm's state
};

// Changes nothing.
absl::StatusOr<std::vector<CellState>> CellStates(const Config& config, const RunOptions& options);

struct PreparedRun {
  std::vector<Job> due;
  bool changed_records = false;
};

// Brings the folder in line with the config, as stored_records.h describes. A cell that has no
// graph or is skipped gets its record at once. The caller holds the RunLock.
absl::StatusOr<PreparedRun> PrepareRun(const Config& config, const RunOptions& options);

}  // namespace eulerank::bench
