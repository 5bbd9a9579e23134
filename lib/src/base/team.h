// Threads of the caller's arena, held ready for a long series of short steps.
//
// A oneTBB worker that finds no task soon goes to sleep, and waking it can cost more than a step of
// some microseconds. A team's helpers are tasks that stay a while and poll for the next step. None
// of them is waited for: the caller does every call that no helper has begun.
#pragma once

#include <oneapi/tbb/task_group.h>

#include <atomic>
#include <cstdint>
#include <exception>
#include <vector>

#include "absl/functional/function_ref.h"

namespace eulerank {

inline constexpr std::size_t kCacheLine = 128;  // two on x86-64, which fetches them in pairs

class Team {
 public:
  explicit Team(std::size_t size) : slots_(size) {}
  ~Team();

  std::size_t size() const { return slots_.size(); }

  // Calls body(i) for i in [0, size()), each i on the same thread as last time where it can.
  void Run(absl::FunctionRef<void(std::size_t)> body);

 private:
  enum class State : std::uint8_t { kDone, kOffered, kTaken };

  struct alignas(kCacheLine) Slot {
    std::atomic<State> state = State::kDone;
    std::atomic<bool> has_helper = false;
    const absl::FunctionRef<void(std::size_t)>* body = nullptr;
    std::exception_ptr error;
  };

  bool TryCall(std::size_t i);
  void Help(std::size_t i);

  std::vector<Slot> slots_;
  std::atomic<bool> dismissed_ = false;
  tbb::task_group helpers_;
};

}  // namespace eulerank
