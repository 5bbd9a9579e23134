// The timing gate: a verdict on measurements that were taken in turn.
#pragma once

#include "gate/compare.h"
#include "gate/in_turn.h"

namespace eulerank::bench {

// A rise is a regression when the median of the paired ratios is past the threshold, and the ratios
// are significantly above half of it. So is another answer, and a rise in a command's own counter.
Comparison JudgePairs(const std::vector<Pairs>& cells, const Thresholds& thresholds);

// Whether more rounds could yet show a regression: the time leans that way, but has no verdict.
bool IsUndecided(const Pairs& pairs, const Thresholds& thresholds);

}  // namespace eulerank::bench
