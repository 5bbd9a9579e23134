// Runs cells on this machine, each in a process of its own.
#pragma once

#include <filesystem>
#include <vector>

#include "absl/status/statusor.h"
#include "experiment/job.h"

namespace eulerank::bench {

// The hidden subcommand that reads a job on standard input and calls WorkOn().
inline constexpr const char* kWorkerCommand = "internal-cell";

// A cell that crashes or passes a limit gives a record that says so. Cancelled: it was interrupted.
absl::StatusOr<Record> RunCell(const Job& job);

// One after another, so that they do not disturb each other's times, with progress on standard
// error. Each record is saved as soon as it is made.
absl::Status RunLocally(const std::vector<Job>& jobs, const std::filesystem::path& run_dir);

}  // namespace eulerank::bench
