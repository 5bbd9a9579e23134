// The timing gate: a verdict on measurements that were taken in turn.
#pragma once

#include "gate/compare.h"
#include "gate/in_turn.h"

namespace eulerank::bench {

// A measure that the paired test finds worse is a regression. So is another answer, a counter that
// is no longer printed, and a cell that fails.
Comparison JudgePairs(const std::vector<Pairs>& cells, const Thresholds& thresholds);

// In the comparison that JudgePairs() made of these cells.
void FailWhereGraphIsMissing(const std::vector<Pairs>& cells, Comparison& comparison);

// Whether more rounds could yet show a regression: a measure leans that way, but has no verdict.
bool IsUndecided(const Pairs& pairs, const Thresholds& thresholds);

}  // namespace eulerank::bench
