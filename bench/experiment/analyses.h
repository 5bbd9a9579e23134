// The tasks of a cell that are not timed solves: each fills a record's counters and series.
#pragma once

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "experiment/job.h"

namespace eulerank::bench {

struct Analysis {
  const char* name;
  bool takes_seed;
  absl::Status (*run)(const NamedGraph& input, const Dataset& dataset, Record& record);
};

std::vector<std::string> AnalysisNames();

// Null if there is none.
const Analysis* FindAnalysis(const std::string& name);

}  // namespace eulerank::bench
