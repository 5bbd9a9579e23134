#include "base/team.h"

#include <thread>
#include <utility>

#include "base/arena.h"
#include "base/stopwatch.h"

namespace eulerank {
namespace {

// Spins until ready() or for about `seconds`, and says which. Yields now and then, for when there
// are more threads than cores.
template <typename Ready>
bool SpinUntil(double seconds, const Ready& ready) {
  constexpr int kSpinsPerYield = 2000;
  for (const Stopwatch waited; waited.Seconds() < seconds; std::this_thread::yield()) {
    for (int spin = 0; spin < kSpinsPerYield; ++spin) {
      if (ready()) return true;
#ifdef __x86_64__
      __builtin_ia32_pause();
#endif
    }
  }
  return false;
}

constexpr double kHelperPatienceSeconds = 0.003;

}  // namespace

Team::~Team() {
  dismissed_ = true;
  if (size() > 1) helpers_.wait();
}

void Team::Run(absl::FunctionRef<void(std::size_t)> body) {
  // This can throw, so it comes before any call is offered.
  for (std::size_t i = 1; i < size(); ++i) {
    if (slots_[i].has_helper.load(std::memory_order_relaxed)) continue;
    Arena::StartThreads();
    slots_[i].has_helper = true;
    helpers_.run([this, i] { Help(i); });
  }
  for (Slot& slot : slots_) {
    slot.body = &body;
    slot.state.store(State::kOffered, std::memory_order_release);
  }
  for (std::size_t i = 0; i < size(); ++i) TryCall(i);

  std::exception_ptr error;
  for (Slot& slot : slots_) {
    const auto done = [&] { return slot.state.load(std::memory_order_acquire) == State::kDone; };
    while (!done()) SpinUntil(kHelperPatienceSeconds, done);
    if (slot.error) error = std::exchange(slot.error, nullptr);
  }
  if (error) std::rethrow_exception(error);
}

bool Team::TryCall(std::size_t i) {
  Slot& slot = slots_[i];
  State offered = State::kOffered;
  if (slot.state.load(std::memory_order_relaxed) != offered ||
      !slot.state.compare_exchange_strong(offered, State::kTaken, std::memory_order_acquire)) {
    return false;
  }
  try {
    (*slot.body)(i);
  } catch (...) {
    slot.error = std::current_exception();
  }
  slot.state.store(State::kDone, std::memory_order_release);
  return true;
}

void Team::Help(std::size_t i) {
  while (!dismissed_ &&
         SpinUntil(kHelperPatienceSeconds, [&] { return TryCall(i) || dismissed_; })) {
  }
  slots_[i].has_helper = false;
}

}  // namespace eulerank
