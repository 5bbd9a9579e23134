#include "solve/tally.h"

#include <algorithm>

namespace eulerank {

void Monitor::Advance(const Progress& step) {
  const std::scoped_lock lock(mutex_);
  if (error_) std::rethrow_exception(error_);
  progress_.components += step.components;
  progress_.components_done += step.components_done;
  progress_.edges_scanned += step.edges_scanned;
  try {
    if (options_.progress) options_.progress(progress_);
  } catch (...) {
    error_ = std::current_exception();  // under the lock, so that it is not called again
    throw;
  }
  if (options_.stop.stop_requested()) throw StopRequested{};
}

void Monitor::StopAllOnError(absl::FunctionRef<void()> work) {
  try {
    work();
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    if (!error_) error_ = std::current_exception();
    throw;
  }
}

void Tally::Report(std::uint64_t components_done) {
  const std::uint64_t scanned = stats.edges_scanned - reported_;
  reported_ = stats.edges_scanned;
  monitor_->Advance({.components_done = components_done, .edges_scanned = scanned});
}

void Accumulate(const SolveStats& part, SolveStats& total) {
  total.greedy_seconds += part.greedy_seconds;
  total.cycle_moving_seconds += part.cycle_moving_seconds;
  total.refine_seconds += part.refine_seconds;
  total.edges_scanned += part.edges_scanned;
  if (part.iterations) total.iterations = total.iterations.value_or(0) + *part.iterations;
  if (!part.greedy) return;

  GreedyStats& greedy = total.greedy ? *total.greedy : total.greedy.emplace();
  const std::vector<std::uint64_t>& paths = part.greedy->pn_paths;
  greedy.edges += part.greedy->edges;
  greedy.l_max = std::max(greedy.l_max, part.greedy->l_max);
  greedy.pn_paths.resize(std::max(greedy.pn_paths.size(), paths.size()));
  for (std::size_t l = 0; l < paths.size(); ++l) greedy.pn_paths[l] += paths[l];
}

}  // namespace eulerank
