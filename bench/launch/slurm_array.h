// A run's job arrays: what we ask of sbatch, squeue and scancel, and what each task does.
//
// An array has a folder under slurm/ with its jobs, its cluster, its script and its logs, and goes
// by that folder's name. The folder is written before the array is submitted, so no queued cell is
// unknown.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "experiment/job.h"

namespace eulerank::bench {

struct ArrayTask {
  std::filesystem::path array_dir;
  std::size_t index = 0;
  std::string state;       // Slurm's: PENDING, RUNNING, ...
  std::string partitions;  // while it waits, all in which it may run: "main,short"
  std::string reason;      // Slurm's, for which it waits; may be empty

  std::filesystem::path log() const;
  bool left_record() const;
};

// The cells of this folder that Slurm has not finished with, on whichever cluster.
absl::StatusOr<std::map<Cell, ArrayTask>> QueuedTasks(const std::filesystem::path& run_dir);

absl::StatusOr<std::size_t> LargestArray(const std::vector<std::string>& sbatch_options);

// Returns the array's folder. ResourceExhausted: a limit on submitted jobs leaves no room for it.
absl::StatusOr<std::filesystem::path> SubmitArray(const std::vector<Job>& jobs,
                                                  const std::vector<std::string>& sbatch_options,
                                                  const std::filesystem::path& run_dir);

absl::Status CancelArray(const std::filesystem::path& array_dir);

// The hidden subcommand that calls RunArrayTask().
inline constexpr const char* kArrayTaskCommand = "internal-array-task";
absl::Status RunArrayTask(const std::filesystem::path& array_dir, std::size_t index);

}  // namespace eulerank::bench
