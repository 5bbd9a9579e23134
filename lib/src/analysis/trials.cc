#include "analysis/trials.h"

#include <mutex>

#include "absl/strings/str_cat.h"
#include "base/parallel.h"

namespace eulerank {

absl::Status CheckTrialCount(const char* what, std::uint32_t count, std::uint32_t least) {
  if (count >= least && count <= kMaxTrials) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat(what, " must be from ", least, " to ", kMaxTrials, ", not ", count));
}

absl::Status RunTrials(std::uint32_t count, const TrialOptions& options,
                       absl::FunctionRef<absl::Status(std::uint32_t, Random&)> trial) {
  std::mutex mutex;
  Random seeds(options.seed);
  std::uint32_t started = 0;
  std::uint32_t finished = 0;
  absl::Status status;
  ParallelFor(count, 1, [&](std::size_t) {
    std::unique_lock lock(mutex);
    if (options.stop.stop_requested())
      status.Update(absl::CancelledError("the trials were stopped"));
    if (!status.ok()) return;
    const std::uint32_t index = started++;
    Random random(seeds.Next());
    lock.unlock();
    const absl::Status own = trial(index, random);
    lock.lock();
    status.Update(own);
    if (!status.ok() || !options.progress) return;
    status = absl::AbortedError("");  // which ends the other threads' work if the call throws
    options.progress(++finished);
    status = absl::OkStatus();
  });
  return status;
}

absl::StatusOr<Hierarchy> DecomposeOn(int threads, const Graph& graph,
                                      const TrialOptions& options) {
  return Decompose(graph,
                   {.threads = threads, .stop = options.stop, .max_levels = options.max_levels});
}

}  // namespace eulerank
