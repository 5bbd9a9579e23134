// What shuffles and resamples have in common.
#pragma once

#include "absl/functional/function_ref.h"
#include "base/random.h"
#include "eulerank/hierarchy.h"
#include "eulerank/uncertainty.h"

namespace eulerank {

absl::Status CheckTrialCount(const char* what, std::uint32_t count, std::uint32_t least);

// Calls trial(i, random) for each i below `count`, in parallel on the caller's arena. Each has
// random numbers of its own, whichever thread runs it.
absl::Status RunTrials(std::uint32_t count, const TrialOptions& options,
                       absl::FunctionRef<absl::Status(std::uint32_t, Random&)> trial);

// Decompose() under the options' cap on levels.
absl::StatusOr<Hierarchy> DecomposeOn(int threads, const Graph& graph, const TrialOptions& options);

}  // namespace eulerank
