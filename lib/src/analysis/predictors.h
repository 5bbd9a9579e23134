// The predictors of a DirectionTrial, by the names that users see.
#pragma once

#include <array>

#include "absl/types/span.h"
#include "eulerank/directions.h"

namespace eulerank {

struct DirectionPredictor {
  const char* name;
  DirectionScore DirectionTrial::*score;

  DirectionScore Pooled(absl::Span<const DirectionTrial> trials) const {
    DirectionScore sum;
    for (const DirectionTrial& trial : trials) {
      const auto [right, wrong, ties] = trial.*score;
      sum = {sum.right + right, sum.wrong + wrong, sum.ties + ties};
    }
    return sum;
  }
};

inline constexpr auto kDirectionPredictors = std::to_array<DirectionPredictor>({
    {"agony_rank", &DirectionTrial::agony_rank},
    {"rank", &DirectionTrial::rank},
    {"greedy_rank", &DirectionTrial::greedy_rank},
    {"degree", &DirectionTrial::degree},
});

}  // namespace eulerank
