// Times two programs in alternation, so that a noisy machine treats both alike.
#pragma once

#include "experiment/run.h"
#include "gate/compare.h"

namespace eulerank::bench {

// One round of one cell: the base program's record and the new one's.
using Pairs = std::vector<std::pair<Record, Record>>;

// Each program runs each cell `rounds` times, through its own `run` command.
absl::StatusOr<std::vector<Pairs>> MeasureInTurn(const std::string& base_program,
                                                 const std::string& new_program,
                                                 const RunOptions& options, int rounds);

// A rise is a regression when the median of the paired ratios is past the threshold, and the ratios
// are significantly above half of it. So is another answer.
Comparison JudgePairs(const std::vector<Pairs>& cells, const Thresholds& thresholds);

}  // namespace eulerank::bench
