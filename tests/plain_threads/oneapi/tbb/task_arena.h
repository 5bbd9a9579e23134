// The part of oneTBB that the library uses, on plain threads, for ThreadSanitizer: it understands
// their starting and joining, and would report every hand-over inside a prebuilt oneTBB as a race.
// Every task gets a thread, so all that may run at once does.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <future>
#include <vector>

namespace tbb {

inline thread_local int arena_threads = 4;

struct task_handle {};

struct task_group_context {
  static constexpr int isolated = 0;
  explicit task_group_context(int /*kind*/) {}
};

class task_group {
 public:
  static task_handle defer(const auto& /*task*/) { return {}; }

  template <typename Task>
  void run(Task task) {
    // The sanitizer keeps megabytes for a thread until it is joined.
    std::erase_if(tasks_, [](std::future<void>& earlier) {
      if (earlier.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return false;
      earlier.get();
      return true;
    });
    tasks_.push_back(std::async(std::launch::async, [task, threads = arena_threads] {
      arena_threads = threads;
      task();
    }));
  }

  void wait() {
    std::vector<std::future<void>> tasks = std::move(tasks_);
    for (std::future<void>& task : tasks) task.get();
  }

 private:
  std::vector<std::future<void>> tasks_;
};

struct task_arena {
  task_arena(int count, int /*reserved*/) : threads(count) {}

  template <typename Work>
  auto execute(Work&& work) {
    arena_threads = threads;
    return work();
  }

  int threads;
};

namespace this_task_arena {
inline int max_concurrency() { return arena_threads; }
inline int current_thread_index() { return 0; }
inline void isolate(const auto& work) { work(); }
}  // namespace this_task_arena

struct global_control {
  static constexpr int max_allowed_parallelism = 0;
  global_control(int /*parameter*/, int /*value*/) {}
  static std::size_t active_value(int /*parameter*/) { return 1024; }
};

template <typename Index>
struct blocked_range {
  blocked_range(Index from, Index to, Index least) : first(from), last(to), grain(least) {}
  Index begin() const { return first; }
  Index end() const { return last; }

  Index first;
  Index last;
  Index grain;
};

template <typename Index, typename Body>
void parallel_for(const blocked_range<Index>& range, const Body& body,
                  task_group_context& /*context*/) {
  task_group group;
  for (int thread = 0; thread < arena_threads; ++thread) {
    group.run([&, thread] {
      const Index stride = arena_threads * range.grain;
      for (Index i = range.first + thread * range.grain; i < range.last; i += stride) {
        body(blocked_range<Index>(i, std::min(i + range.grain, range.last), range.grain));
      }
    });
  }
  group.wait();
}

}  // namespace tbb
