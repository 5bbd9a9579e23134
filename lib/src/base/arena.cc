#include "base/arena.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_group.h>
#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <utility>

namespace eulerank {
namespace {

std::atomic<int> scheduler_uses = 0;

[[maybe_unused]] const int kForkIsWatched =
    pthread_atfork(nullptr, nullptr, [] { SchedulerUse::lost |= scheduler_uses > 0; });

// The arena that this thread has made, until its other threads are started.
thread_local Arena* unstarted_arena = nullptr;

// oneTBB reports the lowest limit in force, and without any the number of cores.
int WithinHostLimit(int threads) {
  if (SchedulerUse::lost) return 1;
  using Limit = tbb::global_control;
  const auto allowed = [] { return Limit::active_value(Limit::max_allowed_parallelism); };
  if (std::cmp_less_equal(threads, allowed())) return threads;
  const Limit asked(Limit::max_allowed_parallelism, threads);
  return std::min(threads, static_cast<int>(allowed()));
}

}  // namespace

SchedulerUse::SchedulerUse() { ++scheduler_uses; }
SchedulerUse::~SchedulerUse() { --scheduler_uses; }

Arena::Arena(int threads)
    : threads_(WithinHostLimit(threads == 0 ? DefaultThreadCount() : threads)),
      tasks_(threads_, /*reserved_for_masters=*/threads_),
      outer_(unstarted_arena) {
  unstarted_arena = this;
}

Arena::~Arena() {
  unstarted_arena = outer_;
  finished_.request_stop();
}

void Arena::StartThreads() {
  if (Arena* arena = std::exchange(unstarted_arena, nullptr)) arena->first_ = arena->StartThread(1);
}

// NOLINTBEGIN(misc-no-recursion): each thread starts two more, so all are soon under way
std::jthread Arena::StartThread(int index) {
  if (index >= threads_ || finished_.stop_requested()) return {};
  try {
    return std::jthread([this, index] { Serve(index); });
  } catch (const std::exception&) {
    return {};
  }
}

// A thread that waits for a task group runs the arena's tasks meanwhile.
void Arena::Serve(int index) {
  const std::jthread left = StartThread(2 * index);
  const std::jthread right = StartThread(2 * index + 1);
  try {
    tasks_.execute([this] {
      tbb::task_group group;
      tbb::task_handle never_run = group.defer([] {});
      const std::stop_callback release(finished_.get_token(), [&] { never_run = {}; });
      group.wait();
    });
  } catch (const std::bad_alloc&) {
    return;  // as if it had been refused
  }
}
// NOLINTEND(misc-no-recursion)

}  // namespace eulerank
