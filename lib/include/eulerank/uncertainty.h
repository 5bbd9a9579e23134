// How sure a hierarchy is. A certificate proves that no ranking fits the edges better, but not that
// they are more than noise, nor that no other ranking fits as well.
#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank {

inline constexpr std::uint32_t kMaxTrials = 1'000'000;

// A trial is a shuffle or a resample, and costs a solve. Trials run in parallel, and the results
// are the same for any number of threads.
struct TrialOptions {
  std::uint64_t seed = 1;
  std::uint32_t max_levels = 0;  // this and the next two as in SolveOptions
  int threads = 0;
  std::stop_token stop;

  // Called with the number of finished trials, as SolveOptions::progress is.
  std::function<void(std::uint32_t)> progress;
};

struct Chance {
  double score = 0;            // the graph's, as in Hierarchy
  std::vector<double> scores;  // of each shuffle
  double mean = 0;
  double sd = 0;  // 0 for a single shuffle

  // The share that scores at least as high as the graph, of the shuffles and the graph itself.
  double p_value = 1;
};

// In a shuffle, each pair of vertices swaps its two directions or not, by a coin.
// InvalidArgument: `shuffles` is not from 1 to kMaxTrials. Cancelled.
absl::StatusOr<Chance> CompareWithChance(const Graph& graph, std::uint32_t shuffles = 199,
                                         const TrialOptions& options = {});

struct RankRange {
  // Of the rankings with the least agony and no more levels than agony_rank, some put the vertex on
  // each level from the one to the other, and none puts it outside.
  std::uint32_t level = 0;  // its agony_rank
  std::uint32_t highest_level = 0;

  // Its place by standing (levels.h) from 0, the bottom, to 1. Equals share the middle of theirs.
  double standing = 0;

  // At least 90% of its places in the resamples' lowest and highest rankings lie between these two,
  // and so does `standing`. Without resamples both are `standing`.
  double low = 0;
  double high = 0;
};

// One for each vertex. A resample takes each unit of weight for an independent game, and draws it a
// Poisson number of times, once on average. Resamples take 8 bytes a vertex each.
// InvalidArgument: `resamples` is past kMaxTrials. Cancelled.
absl::StatusOr<std::vector<RankRange>> FindRankRanges(const Graph& graph,
                                                      std::uint32_t resamples = 0,
                                                      const TrialOptions& options = {});

}  // namespace eulerank
