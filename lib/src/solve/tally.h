// How solvers count their work, and how the caller watches and stops them.
#pragma once

#include <cstdint>
#include <exception>
#include <mutex>

#include "absl/functional/function_ref.h"
#include "eulerank/solve.h"
#include "solve/statistics.h"

namespace eulerank {

// Thrown through the solvers on a stop request, and caught by the driver.
struct StopRequested {};

// One for each call of Solve(), shared by its threads.
class Monitor {
 public:
  explicit Monitor(const SolveOptions& options) : options_(options) {}

  // Adds to the progress so far, reports it, and throws StopRequested if that is so.
  void Advance(const Progress& step);

  // If `work` throws, so does every later Advance(), with the same exception.
  void StopAllOnError(absl::FunctionRef<void()> work);

 private:
  const SolveOptions& options_;
  std::mutex mutex_;
  Progress progress_;
  std::exception_ptr error_;
};

// One for each part, used by one thread at a time.
class Tally {
 public:
  explicit Tally(Monitor& monitor) : monitor_(&monitor) {}

  // Counts looks at edges and at vertices. Every loop must be counted, or cost no more than one
  // that is: tests/work holds the count to the instructions. This is also where a solve is stopped.
  void Scanned(std::uint64_t edges) {
    stats.edges_scanned += edges;
    if (stats.edges_scanned - reported_ >= kEdgesBetweenReports) Report(0);
  }

  void CountIteration() { stats.iterations = stats.iterations.value_or(0) + 1; }

  void Report(std::uint64_t components_done);

  // For work that goes on beside this tally's. Join() adds its statistics.
  Tally Branch() const { return Tally(*monitor_); }
  void Join(const Tally& branch) {
    Accumulate(branch.stats, stats);
    reported_ += branch.reported_;
  }

  SolveStats stats;

 private:
  static constexpr std::uint64_t kEdgesBetweenReports = 1 << 20;

  Monitor* monitor_;
  std::uint64_t reported_ = 0;
};

}  // namespace eulerank
