// Recovers the hidden direction of edges: a pair is taken to point from its lower rank to its
// higher one.
#pragma once

#include <cstdint>

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

enum class Direction { kForward, kBackward, kTie };

// kForward: from `pair.source` to `pair.target`. InvalidArgument: a vertex has no rank.
absl::StatusOr<Direction> Orient(const Ranking& ranking, Edge pair);

// A ratio with nothing to divide by is 0.
struct DirectionScore {
  std::uint64_t right = 0;
  std::uint64_t wrong = 0;
  std::uint64_t ties = 0;

  double accuracy() const;  // right, of those that are no tie
  double coverage() const;  // no tie, of all

  // Right, of all, with a tie as half: what compares predictors of unequal coverage.
  double overall() const;
};

struct DirectionOptions {
  double training_fraction = 0.2;
  std::uint64_t seed = 1;
  int threads = 0;  // 0: all cores
};

// Every predictor sees the training edges alone.
struct DirectionTrial {
  std::uint64_t training_edges = 0;
  std::uint64_t test_edges = 0;

  DirectionScore rank;  // the paper's method
  DirectionScore agony_rank;
  DirectionScore greedy_rank;  // Greedy-R
  DirectionScore degree;       // the baseline: in-degree minus out-degree in place of a rank
};

// The paper's experiment. Of the edges that have no reverse, a random part is the training graph
// and the others are the test. Parallel edges count as one.
// InvalidArgument: the fraction is not between 0 and 1, or leaves one of the parts empty.
absl::StatusOr<DirectionTrial> RecoverDirections(const Graph& graph,
                                                 const DirectionOptions& options = {});

}  // namespace eulerank
