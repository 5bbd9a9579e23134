#include "base/parallel.h"

#include <oneapi/tbb/blocked_range.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_group.h>

#include <exception>

#include "base/arena.h"

namespace eulerank {

// A loop that oneTBB cancels returns normally with its work undone, and it cancels all the loops
// below one that fails. So this one has no parent, and no exception reaches oneTBB.
void RunRangesAsTasks(std::size_t count, std::size_t grain,
                      absl::FunctionRef<void(std::size_t, std::size_t)> body) {
  Arena::StartThreads();
  std::atomic<bool> failed = false;
  std::exception_ptr error;
  const auto run = [&](const tbb::blocked_range<std::size_t>& range) {
    try {
      if (!failed.load(std::memory_order_relaxed)) body(range.begin(), range.end());
    } catch (...) {
      if (!failed.exchange(true)) error = std::current_exception();
    }
  };
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_for(tbb::blocked_range<std::size_t>(0, count, grain), run, context);
  if (error) std::rethrow_exception(error);
}

}  // namespace eulerank
