// The timing gate: a verdict on measurements that were taken in turn.
#pragma once

#include "gate/compare.h"
#include "gate/in_turn.h"

namespace eulerank::bench {

// A rise is a regression when the median of the paired ratios is past the threshold, and the ratios
// are significantly above half of it. So is another answer, and a rise in a command's own counter.
Comparison JudgePairs(const std::vector<Pairs>& cells, const Thresholds& thresholds);

}  // namespace eulerank::bench
