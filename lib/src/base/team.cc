#include "base/team.h"

#include <thread>
#include <utility>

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
  helpers_.wait();
}

void Team::Run(absl::FunctionRef<void(std::size_t)> body) {
  for (std::size_t i = 0; i < size(); ++i) {
    Seat& seat = seats_[i];
    seat.body = &body;
    seat.share.store(Share::kOffered, std::memory_order_release);
    if (i > 0 && !seat.has_helper.load(std::memory_order_relaxed)) {
      seat.has_helper = true;
      helpers_.run([this, i] { Help(i); });
    }
  }
  for (std::size_t i = 0; i < size(); ++i) TryShare(i);

  std::exception_ptr error;
  for (Seat& seat : seats_) {
    const auto done = [&] { return seat.share.load(std::memory_order_acquire) == Share::kDone; };
    while (!done()) SpinUntil(kHelperPatienceSeconds, done);
    if (seat.error) error = std::exchange(seat.error, nullptr);
  }
  if (error) std::rethrow_exception(error);
}

bool Team::TryShare(std::size_t i) {
  Seat& seat = seats_[i];
  Share offered = Share::kOffered;
  if (seat.share.load(std::memory_order_relaxed) != offered ||
      !seat.share.compare_exchange_strong(offered, Share::kTaken, std::memory_order_acquire)) {
    return false;
  }
  try {
    (*seat.body)(i);
  } catch (...) {
    seat.error = std::current_exception();
  }
  seat.share.store(Share::kDone, std::memory_order_release);
  return true;
}

void Team::Help(std::size_t i) {
  while (!dismissed_ &&
         SpinUntil(kHelperPatienceSeconds, [&] { return TryShare(i) || dismissed_; })) {
  }
  seats_[i].has_helper = false;
}

}  // namespace eulerank
