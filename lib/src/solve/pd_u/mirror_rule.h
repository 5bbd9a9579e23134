// When pd-u turns the problem round. Many small sources draining into few large sinks relabel less
// than the reverse. But a round stalls when a large group of vertices must change level, which a
// search from the other side finds at once.
#pragma once

#include <cstdint>
#include <utility>

#include "solve/pd_u/network.h"

namespace eulerank::pd_u {

template <typename Capacity>
class MirrorRule {
 public:
  // Before each round.
  bool ShouldMirror(const Imbalance& left) {
    const std::uint64_t amount_before = std::exchange(amount_before_, left.amount);
    const bool more_sources = Exceeds(left.sources, kAboutAsMany, left.sinks);
    const bool more_sinks = Exceeds(left.sinks, kAboutAsMany, left.sources);
    const bool is_first = amount_before == 0;
    const bool stalled = !is_first && Exceeds(left.amount, kShareLeftAfterStall, amount_before);
    if constexpr (Network<Capacity>::kUnit) {
      return more_sinks || (stalled && (left.amount > kLastFewUnits || !more_sources));
    } else {
      if (is_first) return !more_sources;
      if (++rounds_on_side_ < kLeastWeightedRoundsOnSide || !stalled) return false;
      rounds_on_side_ = 0;
      return true;
    }
  }

 private:
  static bool Exceeds(std::uint64_t a, double times, std::uint64_t b) {
    return static_cast<double>(a) > times * static_cast<double>(b);
  }

  std::uint64_t amount_before_ = 0;
  int rounds_on_side_ = 0;
};

}  // namespace eulerank::pd_u
