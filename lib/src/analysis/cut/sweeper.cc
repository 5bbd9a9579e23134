#include "analysis/cut/sweeper.h"

#include <algorithm>
#include <limits>

namespace eulerank::cut {

Sweeper::Sweeper(const Component& component, const Links& links) {
  static_assert(2 * kMaxVertices <= std::numeric_limits<std::int32_t>::max(), "a rise must fit");
  constexpr Vertex kNone = std::numeric_limits<Vertex>::max();
  const auto index = [&](auto place) { return static_cast<std::uint32_t>(place - tolls_.begin()); };
  groups_.reserve(component.members.size() + 1);
  tolls_.reserve(2 * component.edges.size());
  for (Vertex v = 0; v < component.members.size(); ++v) {
    const std::uint32_t first = tolls_.size();
    std::array rest = {links.Of(v, kOut), links.Of(v, kIn)};
    const auto next = [&](Side side) {
      return rest[side].empty() ? kNone : rest[side][0].neighbour;
    };
    for (Vertex w = 0; (w = std::min(next(kOut), next(kIn))) != kNone;) {
      Toll toll{.neighbour = w};
      for (const Side side : {kOut, kIn}) {
        if (next(side) != w) continue;
        toll.cost += (side == kOut ? 1 : -1) * component.costs[rest[side][0].edge];
        toll.rise += static_cast<std::int32_t>(component.levels[w] - component.levels[v]);
        rest[side].remove_prefix(1);
      }
      tolls_.push_back(toll);
    }
    const auto losses = std::partition(tolls_.begin() + first, tolls_.end(),
                                       [](const Toll& toll) { return toll.cost < 0; });
    const auto evens =
        std::partition(losses, tolls_.end(), [](const Toll& toll) { return toll.cost > 0; });
    groups_.push_back({first, index(losses), index(evens)});
    stops_.resize(std::max(stops_.size(), tolls_.size() - first + 2));
  }
  groups_.push_back({.gains = index(tolls_.end())});
}

// The neighbours that decide where the vertex goes, in order. The first and last only mark the
// ends: it pays to pass every gain below the lowest loss, and no loss above the highest gain.
absl::Span<const Sweeper::Stop> Sweeper::StopsFor(Vertex v, Ties ties, const Positions& positions) {
  constexpr std::int64_t kFar = std::numeric_limits<std::int64_t>::max();
  const auto [gains, losses, evens] = groups_[v];
  const std::uint32_t end = ties == Ties::kByLevels ? groups_[v + 1].gains : evens;
  Stop* const stops = stops_.data() + 1;
  for (std::uint32_t t = gains; t < end; ++t)
    stops[t - gains] = {positions[tolls_[t].neighbour], &tolls_[t]};
  const absl::Span<const Stop> gaining(stops, losses - gains);
  const absl::Span<const Stop> losing(gaining.end(), evens - losses);

  std::int64_t highest_gain = -kFar;
  std::int64_t lowest_loss = kFar;
  for (const Stop& stop : gaining) highest_gain = std::max(highest_gain, stop.position);
  for (const Stop& stop : losing) lowest_loss = std::min(lowest_loss, stop.position);
  std::int64_t low = -kFar;
  std::int64_t high = kFar;
  for (const Stop& stop : gaining)
    low = std::max(low, stop.position < lowest_loss ? stop.position : -kFar);
  for (const Stop& stop : losing)
    high = std::min(high, stop.position > highest_gain ? stop.position : kFar);

  std::size_t count = 0;
  for (const Stop stop : absl::MakeSpan(stops, end - gains)) {
    stops[count] = stop;
    count += static_cast<int>(stop.position > low) & static_cast<int>(stop.position < high);
  }
  sorter_.Sort({stops, count});
  stops[count].position = high;
  if (low == -kFar && stops[0].position == kFar) return {};
  stops[-1].position = low == -kFar ? stops[0].position - kSpacing : low;
  if (high == kFar) stops[count].position = stops_[count].position + kSpacing;
  return {stops_.data(), count + 2};
}

void Sweeper::Sweep(Ties ties, Random& random, Positions& positions) {
  for (Vertex v = 0; v < positions.size(); ++v) {
    const absl::Span<const Stop> stops = StopsFor(v, ties, positions);
    if (stops.empty()) continue;
    std::pair<__int128_t, std::int64_t> sum;
    auto least = sum;
    std::size_t chosen = 0;
    std::uint32_t equals = 1;
    for (std::size_t i = 1; i + 1 < stops.size(); ++i) {
      sum.first += stops[i].toll->cost;
      if (ties == Ties::kByLevels) sum.second += stops[i].toll->rise;
      if (sum > least) continue;
      equals = sum < least ? 1 : equals + 1;
      least = sum;
      if (equals == 1 || random.Below(equals) == 0) chosen = i;
    }
    const std::int64_t room = stops[chosen + 1].position - stops[chosen].position - 1;
    if (room > 0)
      positions[v] = stops[chosen].position + 1 + static_cast<std::int64_t>(random.Next() % room);
  }
  Respace(positions);
}

}  // namespace eulerank::cut
