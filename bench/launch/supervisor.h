// The outside of a cell's process.
#pragma once

#include "absl/status/statusor.h"
#include "experiment/job.h"

namespace eulerank::bench {

// Starts a process for the cell, and judges how it ended. One that crashes or passes a limit gives
// a record that says so. Cancelled: it was interrupted.
absl::StatusOr<Record> SuperviseCell(const Job& job);

}  // namespace eulerank::bench
