// Runs cells as Slurm job arrays, which write their records into the same, shared folder.
//
// Each array has a folder under slurm/ with its jobs, its script and its logs, and goes by that
// folder's name. The folder is written before the array is submitted, so no queued cell is unknown.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "experiment/job.h"

namespace eulerank::bench {

// The hidden subcommand that calls RunArrayTask().
inline constexpr const char* kArrayTaskCommand = "internal-array-task";

struct QueuedCell {
  std::string state;  // Slurm's: PENDING, RUNNING, ...
  std::string array_id;
};

// The cells of this folder that Slurm has not finished with.
absl::StatusOr<std::map<Cell, QueuedCell>> QueuedCells(const std::filesystem::path& run_dir);

// Leaves out the cells that are still queued.
absl::Status SubmitToSlurm(const std::vector<Job>& jobs,
                           const std::vector<std::string>& sbatch_options,
                           const std::filesystem::path& run_dir);

// Until none is queued, with progress on standard error.
absl::Status AwaitSlurm(const std::filesystem::path& run_dir);

// Returns how many cells it cancelled.
absl::StatusOr<std::size_t> CancelSlurm(const std::filesystem::path& run_dir);

absl::Status RunArrayTask(const std::filesystem::path& array_dir, std::size_t index);

}  // namespace eulerank::bench
