// Hierarchy::score, and when the program and the Python package call it too low to mean much.
#pragma once

#include <cstdint>

#include "eulerank/graph.h"

namespace eulerank {

inline double ScoreOf(std::uint64_t agony, Weight total_weight) {
  return total_weight == 0 ? 0 : 1 - static_cast<double>(agony) / static_cast<double>(total_weight);
}

// Any graph scores 0 within one level, so that says nothing of it.
inline bool IsNextToNoHierarchy(double score, std::uint32_t max_levels) {
  return score < 0.05 && max_levels != 1;
}

}  // namespace eulerank
