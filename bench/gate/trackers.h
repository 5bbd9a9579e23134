// A run in the formats of the services that keep a history of benchmarks. Each has the time, peak
// memory and counters of work of the cells that are done. For all of them, less is better.
#pragma once

#include <string>

#include "experiment/store.h"

namespace eulerank::bench {

// For its tool customSmallerIsBetter.
std::string ToGithubActionBenchmark(const Records& records);

// The Bencher Metric Format, for its adapter json.
std::string ToBencher(const Records& records);

}  // namespace eulerank::bench
