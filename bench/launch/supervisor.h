// The outside of a cell's process.
#pragma once

#include <filesystem>

#include "absl/status/statusor.h"
#include "experiment/job.h"

namespace eulerank::bench {

// Starts a process for the cell, and judges how it ended. One that crashes or passes a limit gives
// a record that says so. Cancelled: it was interrupted. It goes on from the repetitions that
// `run_dir` has, if one is given.
absl::StatusOr<Record> SuperviseCell(const Job& job, const std::filesystem::path& run_dir = {});

}  // namespace eulerank::bench
