// What the program and the Python package must refuse alike. A Graph's weights are whole numbers,
// so only their unit can tell.
#pragma once

#include "absl/status/status.h"
#include "base/counted.h"
#include "eulerank/read.h"

namespace eulerank {

inline absl::Status CheckWeightsAreCounts(const WeightUnit& unit) {
  if (unit.decimals == 0 && unit.agony_error == 0) return absl::OkStatus();
  return absl::InvalidArgumentError(
      "only whole numbers that count games can be resampled, and these weights have decimals. Give "
      "the counts that they came from, or do without resamples");
}

inline absl::Status CheckNoEdgeIsLost(const WeightUnit& unit) {
  if (unit.rounded_to_zero == 0) return absl::OkStatus();
  return absl::InvalidArgumentError("a cut could leave cycles, since " +
                                    Counted(unit.rounded_to_zero, "weight") +
                                    " had to be rounded to 0, which is no edge. Raise the smallest "
                                    "weights, or lower the largest");
}

}  // namespace eulerank
