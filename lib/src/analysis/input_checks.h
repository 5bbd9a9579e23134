// What the program and the Python package must say alike of an input, and a Graph alone cannot
// tell.
#pragma once

#include <string>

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

// The edges that reading dropped, which no cut of the Graph can list. Empty if there are none.
inline std::string UnlistedInWords(std::size_t self_loops, const WeightUnit& unit) {
  std::string list;
  if (self_loops > 0) list = Counted(self_loops, "self-loop");
  if (unit.zeros > 0) {
    list += (list.empty() ? "" : " and ") + Counted(unit.zeros, "edge") +
            (unit.agony_error > 0 ? " whose weight is 0 or was rounded to 0" : " of weight 0");
  }
  return list.empty() ? ""
                      : "Your input also has " + list +
                            ", which the cut does not list and which must go too.";
}

}  // namespace eulerank
