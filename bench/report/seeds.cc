#include "report/seeds.h"

#include <algorithm>
#include <cmath>

#include "support/statistics.h"

namespace eulerank::bench {
namespace {

const Record* WorstOutcome(const Seeds& seeds) {
  return std::ranges::max(seeds, {}, &Record::outcome);
}

}  // namespace

std::vector<double> ValuesOverSeeds(const Seeds& seeds, Reading read) {
  std::vector<double> values;
  for (const Record* record : seeds) {
    if (const Value value = read(record)) values.push_back(*value);
  }
  return values;
}

std::optional<Point> Spread(const Seeds& seeds, Reading read) {
  const std::vector<double> values = ValuesOverSeeds(seeds, read);
  if (values.empty()) return std::nullopt;
  return Point{0, Median(values), std::ranges::min(values), std::ranges::max(values)};
}

std::optional<Point> MedianTime(const Seeds& seeds) {
  const std::optional<Point> time = Spread(seeds, SecondsAtLeast);
  const std::optional<Point> at_most =
      Spread(seeds, [](const Record* r) { return TimedOut(r) ? HUGE_VAL : Seconds(r); });
  if (!time || !at_most || at_most->y == time->y) return time;
  return Point{0, time->y, time->low, time->high, PointKind::kTimedOut};
}

Names TimesOverSeeds(const Seeds& seeds) {
  const Record* worst = WorstOutcome(seeds);
  const std::optional<Point> time = MedianTime(seeds);
  if (!time || worst->outcome > Outcome::kTimedOut) return {OrOutcome(worst, "-"), "-", "-"};
  const auto text = [](double seconds, bool bound) {
    return bound ? MoreThan(seconds) : Rounded(seconds);
  };
  return {text(time->y, time->kind == PointKind::kTimedOut),
          text(time->low, TimedOut(std::ranges::min(seeds, {}, SecondsAtLeast))),
          text(time->high, TimedOut(worst))};
}

Record Folded(const Seeds& seeds) {
  Record folded = *WorstOutcome(seeds);
  const std::optional<Point> time = MedianTime(seeds);
  if (time && folded.outcome <= Outcome::kTimedOut) {
    if (time->kind == PointKind::kTimedOut) {
      folded.time_limit_seconds = time->y;
    } else {
      folded = **std::ranges::find_if(seeds, &Record::done);
    }
  }
  folded.cell.seed = 0;
  for (const Record* seed : seeds) {
    folded.peak_memory_bytes = std::max(folded.peak_memory_bytes, seed->peak_memory_bytes);
    folded.side_by_side = std::max(folded.side_by_side, seed->side_by_side);
  }
  if (!folded.done()) return folded;
  for (auto& entry : folded.seconds) {
    entry.second = ValuesOverSeeds(seeds, [&](const Record* r) {
      return entry.first == "solve" ? SecondsAtLeast(r) : Seconds(r, entry.first);
    });
  }
  folded.cpu_seconds = ValuesOverSeeds(seeds, [](const Record* r) {
    return r->cpu_seconds.empty() ? Value() : Median(r->cpu_seconds);
  });
  for (auto& entry : folded.counters) {
    entry.second =
        Median(ValuesOverSeeds(seeds, [&](const Record* r) { return Counter(r, entry.first); }));
  }
  return folded;
}

std::string RangeText(const std::string& least, const std::string& most) {
  return least == most ? least : least + " to " + most;
}

}  // namespace eulerank::bench
