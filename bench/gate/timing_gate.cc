#include "gate/timing_gate.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "absl/strings/str_format.h"
#include "report/results.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

constexpr double kSignificance = 0.01;

// Noise only ever adds time, so the fastest repetition of a round is the steadiest.
Value FastestSeconds(const Record& record) {
  const std::vector<double> times = Repetitions(&record);
  return times.empty() ? std::nullopt : Value(std::ranges::min(times));
}

Value PeakBytes(const Record& record) { return record.peak_memory_bytes; }

void JudgeRatios(const Pairs& pairs, const std::string& what, Value (*read)(const Record&),
                 double threshold, CellComparison& cell) {
  std::vector<double> ratios;
  std::vector<double> above_half;
  std::vector<double> below_half;
  for (const auto& [base, next] : pairs) {
    const Value ratio = Ratio(read(next), read(base));
    if (ratio <= 0) {
      cell.changes.emplace_back(Change::kRegression, what + " was not measured");
      return;
    }
    ratios.push_back(*ratio);
    above_half.push_back(std::log(*ratio / (1 + threshold / 2)));
    below_half.push_back(-std::log(*ratio * (1 + threshold / 2)));
  }
  const double ratio = Median(ratios);
  const double p = SignedRankP(ratio >= 1 ? above_half : below_half);
  cell.figures[what + "_ratio"] = ratio;
  cell.figures[what + "_p"] = p;
  if (std::max(ratio, 1 / ratio) <= 1 + threshold) return;
  const std::string text = absl::StrFormat("%s %s%% (p = %.2g)", what, PercentChange(ratio), p);
  if (p < kSignificance) {
    cell.changes.emplace_back(ratio > 1 ? Change::kRegression : Change::kImproved, text);
  } else {
    cell.Add(Change::kUnsure, {ratio, text, "more --rounds can tell it from noise"});
  }
}

// One side's rounds, as if they were the repetitions of one record.
Record Pooled(const Pairs& pairs, Record Pairs::value_type::*side) {
  Record pooled;
  for (const auto& pair : pairs) {
    for (const auto& [name, values] : (pair.*side).own_counters)
      std::ranges::copy(values, std::back_inserter(pooled.own_counters[name]));
    std::ranges::copy(Repetitions(&(pair.*side), "process"),
                      std::back_inserter(pooled.seconds["process"]));
  }
  for (const auto& [name, values] : pooled.own_counters) pooled.counters[name] = Median(values);
  return pooled;
}

void JudgeCosts(const Pairs& pairs, const Thresholds& thresholds, CellComparison& cell) {
  if (!AreTimedAlike(pairs[0].first, pairs[0].second, cell)) return;
  JudgeRatios(pairs, "time", FastestSeconds, thresholds.time, cell);
  JudgeRatios(pairs, "memory", PeakBytes, thresholds.memory, cell);
  const Record base = Pooled(pairs, &Pairs::value_type::first);
  const Record next = Pooled(pairs, &Pairs::value_type::second);
  if (cell.verdict() != Change::kRegression)
    DoubtProcessTime(Ratio(Seconds(&next, "process"), Seconds(&base, "process")), cell);
  // Two different solvers need not count the same things.
  for (const auto& [counter, values] : base.own_counters) {
    if (next.own_counters.contains(counter)) {
      CompareCounter(counter, base, next, thresholds.counters, cell);
    } else {
      // It may have risen by any amount, so it comes before every doubt that noise can cause.
      cell.Add(Change::kUnsure,
               {std::numeric_limits<double>::infinity(), "only the base prints " + counter,
                "to judge it, print it in both"});
    }
  }
}

// Of the worst round.
CellComparison CompareAnswersOfRounds(const Pairs& pairs) {
  CellComparison cell;
  bool compared = true;
  for (const auto& [base, next] : pairs) {
    const CellComparison round = CompareAnswers(&base, &next);
    if (cell.cell.empty() || round.verdict() < cell.verdict()) cell = round;
    compared = compared && round.compared;
  }
  cell.compared = compared;
  return cell;
}

}  // namespace

Comparison JudgePairs(const std::vector<Pairs>& cells, const Thresholds& thresholds) {
  // Two solvers go by their names, and two builds by their commits.
  const auto side = [](const Record& record, const Record& other) {
    const std::string& commit = record.provenance.commit;
    return Side{commit, record.cell.task == other.cell.task ? commit : NameAndVersion(record)};
  };
  Comparison comparison;
  for (const Pairs& pairs : cells) {
    CellComparison& cell = comparison.cells.emplace_back(CompareAnswersOfRounds(pairs));
    const auto& [base, next] = pairs[0];
    if (cell.compared || comparison.base.name.empty()) {
      comparison.base = side(base, next);
      comparison.next = side(next, base);
    }
    cell.cell = next.cell.Label();
    cell.figures["rounds"] = static_cast<double>(pairs.size());
    if (cell.compared) JudgeCosts(pairs, thresholds, cell);
  }
  comparison.notes = {absl::StrFormat(
      "Changes are medians over the rounds. Time may rise by %g%%, memory by %g%% and a solver's "
      "own counters by %g%%. A rise in time or memory must also be significant (p below %g in a "
      "signed-rank test against half the limit), or it is marked unsure.",
      100 * thresholds.time, 100 * thresholds.memory, 100 * thresholds.counters, kSignificance)};
  if (std::ranges::any_of(cells, [](const Pairs& pairs) {
        const Record& next = pairs[0].second;
        return next.command && next.done() && next.own_counters.empty();
      })) {
    comparison.notes.emplace_back(
        "A solver printed no counter. To have one judged, print it in a last line of JSON.");
  }
  return comparison;
}

bool IsUndecided(const Pairs& pairs, const Thresholds& thresholds) {
  CellComparison cell = JudgePairs({pairs}, thresholds).cells[0];
  return cell.verdict() != Change::kRegression &&
         cell.figures["time_ratio"] > 1 + thresholds.time / 2;
}

}  // namespace eulerank::bench
