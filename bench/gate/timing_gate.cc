#include "gate/timing_gate.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "gate/paired_test.h"

namespace eulerank::bench {
namespace {

void JudgeMeasure(const Measure& measure, const Record& base, const Record& next,
                  CellComparison& cell) {
  const auto values = PairedValues(base, next, measure.name);
  const bool is_cost = measure.name == kTime || measure.name == kMemory;
  const auto lacks_cost = [](const auto& pair) { return pair.first <= 0 || pair.second <= 0; };
  if (is_cost && std::ranges::any_of(values, lacks_cost)) {
    cell.changes.emplace_back(Change::kRegression, measure.name + " was not measured");
    return;
  }
  if (values.empty()) return;
  const PairedTest test = TestPairs(measure, values);
  if (test.ratio()) cell.figures[measure.name + "_ratio"] = *test.ratio();
  if (is_cost) cell.figures[measure.name + "_p"] = test.p.value_or(test.past_half ? 0 : 1);
  const std::string text = test.Text(measure.name);
  if (test.confirmed()) {
    cell.changes.emplace_back(test.worse ? Change::kRegression : Change::kImproved, text);
  } else if (test.past) {
    cell.Add(Change::kUnsure, {test.ratio().value_or(kLargeChange), text,
                               test.p ? "more --rounds can tell it from noise"
                                      : "the count varies: give the solver a seed and one thread"});
  } else if (!is_cost && !test.p && test.significant && !measure.by_valgrind) {
    cell.changes.emplace_back(Change::kChanged, text);
  }
}

void JudgeCosts(const Pairs& pairs, const Thresholds& thresholds, CellComparison& cell) {
  const auto [base, next] = Pooled(pairs);
  if (!AreTimedAlike(base, next, cell)) return;
  for (const Measure& measure : MeasuresOf(next, thresholds))
    JudgeMeasure(measure, base, next, cell);
  if (cell.verdict() != Change::kRegression)
    DoubtProcessTime(Ratio(Seconds(&next, "process"), Seconds(&base, "process")), cell);
  if (!next.command) return;
  for (const auto& [counter, values] : base.own_counters) {
    if (!next.counters.contains(counter) && RuleOf(next, counter).better != Better::kNeither)
      cell.changes.emplace_back(Change::kRegression, "only the base prints " + counter);
  }
}

// Of the worst round.
CellComparison CompareAnswersOfRounds(const Pairs& pairs) {
  CellComparison cell;
  bool compared = true;
  for (const auto& [base, next] : pairs) {
    // The answers of two approximations may vary, and so are a measure like any other.
    CellComparison round = base.approximate && next.approximate ? CompareOutcomes(&base, &next)
                                                                : CompareAnswers(&base, &next);
    if (next.outcome == Outcome::kFailed && base.outcome == Outcome::kFailed)
      round.changes = {{Change::kRegression, "it fails on both sides (" + next.message + ")"}};
    if (cell.cell.empty() || round.verdict() < cell.verdict()) cell = round;
    compared = compared && round.compared;
  }
  cell.compared = compared;
  return cell;
}

// Two solvers go by their names, and two builds by their commits.
Side SideAmong(const Seeds& records, const Seeds& others) {
  const std::string& commit = records.back()->provenance.commit;
  const bool same_task = records.back()->cell.task == others.back()->cell.task;
  return {commit, same_task ? commit : NameAndVersion(records)};
}

}  // namespace

Comparison JudgePairs(const std::vector<Pairs>& cells, const Thresholds& thresholds) {
  Comparison comparison;
  Records of_next;
  Seeds bases;  // whose names stand for the sides
  Seeds nexts;
  const bool has_several_bases = std::ranges::any_of(
      cells, [&](const Pairs& pairs) { return pairs[0].first.params != cells[0][0].first.params; });
  for (const Pairs& pairs : cells) {
    CellComparison& cell = comparison.cells.emplace_back(CompareAnswersOfRounds(pairs));
    const auto& [base, next] = pairs[0];
    // Only a program that finished has printed its version, which is taken from the last.
    bases.insert(cell.compared ? bases.end() : bases.begin(), &base);
    nexts.insert(cell.compared ? nexts.end() : nexts.begin(), &next);
    cell.cell = next.cell.Label();
    if ((has_several_bases && base.params != next.params) || base.cell.seed > next.cell.seed)
      cell.cell += " against " + base.cell.Label();
    cell.figures["rounds"] = static_cast<double>(pairs.size());
    if (cell.compared) JudgeCosts(pairs, thresholds, cell);
    of_next[next.cell] = next;
    for (const std::string& note : base.notes) {
      if (std::ranges::count(next.notes, note) == 0) of_next[base.cell] = base;
    }
  }
  if (!cells.empty()) {
    comparison.base = SideAmong(bases, nexts);
    comparison.next = SideAmong(nexts, bases);
  }
  comparison.notes = {absl::StrFormat(
      "Changes are medians over the rounds. Time may rise by %g%% and memory by %g%%. Counters may "
      "rise by %g%%, unless the config's `counters` says otherwise. A figure that varies must also "
      "pass a signed-rank test against half its limit, or it is marked unsure.",
      100 * thresholds.time, 100 * thresholds.memory, 100 * thresholds.counters)};
  if (std::ranges::any_of(cells, [](const Pairs& pairs) {
        const Record& next = pairs[0].second;
        return next.command && next.done() && next.own_counters.empty() &&
               !next.counters.contains(kInstructions);
      })) {
    comparison.notes.emplace_back(
        "A solver printed no counter. To have one judged, print JSON on a line of its own to "
        "standard output, or set count_instructions.");
  }
  std::ranges::copy(NotesOnSolvers(of_next), std::back_inserter(comparison.notes));
  return comparison;
}

void FailWhereGraphIsMissing(const std::vector<Pairs>& cells, Comparison& comparison) {
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Record& next = cells[i][0].second;
    if (next.outcome != Outcome::kDatasetMissing) continue;
    comparison.cells[i].changes = {
        {Change::kRegression, "its graph is required, but missing (" + next.message + ")"}};
  }
}

bool IsUndecided(const Pairs& pairs, const Thresholds& thresholds) {
  if (JudgePairs({pairs}, thresholds).cells[0].verdict() == Change::kRegression) return false;
  const std::pair<Record, Record> sides = Pooled(pairs);
  return std::ranges::any_of(MeasuresOf(sides.second, thresholds), [&](const Measure& measure) {
    const auto values = PairedValues(sides.first, sides.second, measure.name);
    const PairedTest test = values.empty() ? PairedTest() : TestPairs(measure, values);
    return test.worse && test.wants_rounds();
  });
}

}  // namespace eulerank::bench
