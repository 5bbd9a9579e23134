// The JSON object that a solver's program may print as its last line. docs/solvers.md has the keys.
#pragma once

#include "absl/status/status.h"
#include "experiment/record.h"
#include "support/keeper.h"

namespace eulerank::bench {

// Adds one repetition to the record: its times, and the program's own counters and version.
absl::Status RecordRepetition(const KeptProcess& process, Record& record);

}  // namespace eulerank::bench
