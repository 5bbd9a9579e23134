// Runs a program from the config's `solvers` on a graph, and checks its answer.
// docs/solvers.md has the protocol.
#pragma once

#include "absl/status/status.h"
#include "eulerank/graph.h"
#include "experiment/job.h"
#include "launch/repeater.h"

namespace eulerank::bench {

// Fills the record's times, counters and peak memory. DeadlineExceeded: the time limit was passed.
absl::Status MeasureCommand(const Job& job, const NamedGraph& input, const Repeater& repeater,
                            Record& record);

}  // namespace eulerank::bench
