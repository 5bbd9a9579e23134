// Where a call into the library gets its threads.
#pragma once

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>

#include <new>
#include <optional>
#include <type_traits>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"

namespace eulerank {

inline constexpr int kMaxThreads = 1024;

// Runs `work`, which returns a Status or StatusOr, on `threads` threads (0: all cores) in an arena
// of its own, so that a host program keeps control of its own. Out of memory becomes a status.
template <typename Work>
std::invoke_result_t<Work> RunInArena(int threads, Work work) {
  if (threads < 0 || threads > kMaxThreads) {
    return absl::InvalidArgumentError(
        absl::StrCat("threads must be from 0 (all cores) to ", kMaxThreads, ", not ", threads));
  }
  try {
    // oneTBB starts no more threads than cores unless told to. A host's lower limit still wins.
    std::optional<tbb::global_control> more_than_cores;
    if (threads > tbb::info::default_concurrency()) {
      more_than_cores.emplace(tbb::global_control::max_allowed_parallelism, threads);
    }
    return tbb::task_arena(threads == 0 ? tbb::task_arena::automatic : threads).execute(work);
  } catch (const std::bad_alloc&) {
    return absl::ResourceExhaustedError("out of memory");
  }
}

}  // namespace eulerank
