// The inside of a cell's process.
#pragma once

#include <ostream>

#include "absl/status/status.h"
#include "experiment/job.h"

namespace eulerank::bench {

// Writes the record as a line of JSON twice: when the graph is loaded, and when the cell is done.
// Past the time limit, SIGALRM ends the process, which stops even a solver that is not ours.
absl::Status WorkOn(const Job& job, std::ostream& out);

}  // namespace eulerank::bench
