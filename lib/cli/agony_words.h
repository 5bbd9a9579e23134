// What the program says of a certified agony.
#pragma once

#include <string>

#include "absl/strings/str_format.h"
#include "base/counted.h"
#include "eulerank/hierarchy.h"
#include "eulerank/read.h"

namespace eulerank::cli {

// Empty if the weights are exact.
inline std::string RoundingInWords(const WeightUnit& unit) {
  if (unit.agony_error == 0) return "";
  return absl::StrFormat(" for the rounded weights, and off by at most %.3g", unit.agony_error);
}

// What a certificate proves with weights or a cap: "the least within 3 levels".
inline std::string LeastAgonyInWords(const WeightUnit& unit, const Hierarchy& found) {
  const std::uint32_t cap = found.solution.max_levels;
  return "the least" + (cap == 0 ? "" : " within " + Counted(cap, "level")) + RoundingInWords(unit);
}

}  // namespace eulerank::cli
