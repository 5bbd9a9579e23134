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

class task_group {
 public:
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
  static constexpr int automatic = 4;
  explicit task_arena(int count) : threads(count) {}

  template <typename Work>
  auto execute(Work& work) {
    arena_threads = threads;
    return work();
  }

  int threads;
};

namespace this_task_arena {
inline int max_concurrency() { return arena_threads; }
inline void isolate(const auto& work) { work(); }
}  // namespace this_task_arena

namespace info {
inline int default_concurrency() { return task_arena::automatic; }
}  // namespace info

struct global_control {
  static constexpr int max_allowed_parallelism = 0;
  global_control(int /*parameter*/, int /*value*/) {}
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
void parallel_for(const blocked_range<Index>& range, const Body& body) {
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

void parallel_invoke(const auto&... tasks) {
  task_group group;
  (group.run(tasks), ...);
  group.wait();
}

}  // namespace tbb
