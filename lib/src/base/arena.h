// Where a call into the library gets its threads.
//
// oneTBB schedules the tasks, but on threads that the call starts and joins itself. oneTBB's own
// workers start one another, and abort the program when the system refuses one; they also do not
// survive a fork.
#pragma once

#include <oneapi/tbb/task_arena.h>

#include <new>
#include <stop_token>
#include <thread>
#include <type_traits>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "base/message.h"
#include "base/processors.h"

namespace eulerank {

inline constexpr int kMaxThreads = 1024;

// A fork while a thread is inside oneTBB leaves the child with that thread's locks held, and its
// stack in oneTBB's lists. So a child that is forked while one of these exists does without oneTBB.
class SchedulerUse {
 public:
  SchedulerUse();
  SchedulerUse(const SchedulerUse&) = delete;
  SchedulerUse& operator=(const SchedulerUse&) = delete;
  ~SchedulerUse();

  static inline bool lost = false;  // in such a child
};

class Arena {
 public:
  // 0: DefaultThreadCount(). A host program's lower limit on oneTBB's threads wins.
  explicit Arena(int threads);
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  template <typename Work>
  std::invoke_result_t<Work> Execute(Work& work) {
    return SchedulerUse::lost ? work() : tasks_.execute(work);
  }

  // Comes before any task is spawned, so that a call without tasks starts no thread. The work of a
  // thread that the system refuses falls to the others.
  static void StartThreads();

 private:
  std::jthread StartThread(int index);
  void Serve(int index);

  SchedulerUse use_;
  int threads_;
  tbb::task_arena tasks_;
  Arena* outer_;
  std::stop_source finished_;
  std::jthread first_;
};

// Runs `work`, which returns a Status or StatusOr, in an Arena. Out of memory becomes a status.
template <typename Work>
std::invoke_result_t<Work> RunInArena(int threads, Work work) {
  if (threads < 0 || threads > kMaxThreads) {
    return absl::InvalidArgumentError(
        absl::StrCat("threads must be from 0 (all cores) to ", kMaxThreads, ", not ", threads));
  }
  try {
    return Arena(threads).Execute(work);
  } catch (const std::bad_alloc&) {
    return OutOfMemory();
  }
}

}  // namespace eulerank
