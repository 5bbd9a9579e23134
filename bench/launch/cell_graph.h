// The graph of a cell: read or generated, weighted, and sampled.
#pragma once

#include "experiment/job.h"

namespace eulerank::bench {

// Fills the record's `graph` and `reading`. The result has no names.
absl::StatusOr<NamedGraph> LoadCellGraph(const Dataset& dataset, Record& record);

}  // namespace eulerank::bench
