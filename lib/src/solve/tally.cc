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

}  // namespace eulerank
