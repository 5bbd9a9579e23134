#include "gate/compare.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"

namespace eulerank::bench {
namespace {

std::string FromTo(const std::string& counter, const Record& base, const Record& next) {
  const auto text = [&](const Record& record) {
    const Value value = Counter(&record, counter);
    return value ? absl::StrFormat("%.12g", *value) : "none";
  };
  return absl::StrCat(counter, " from ", text(base), " to ", text(next));
}

std::string WhatBecameOf(const Record& record) {
  return OutcomeName(record.outcome) + (record.message.empty() ? "" : " (" + record.message + ")");
}

// When it did not finish on both sides.
std::pair<Change, std::string> ChangeOfOutcome(const Record* base, const Record* next) {
  if (next == nullptr) {
    const bool never_ran = base->outcome == Outcome::kDatasetMissing;
    return {never_ran ? Change::kChanged : Change::kRegression, "the cell has vanished"};
  }
  const bool fails = next->outcome == Outcome::kFailed;
  if (base == nullptr)
    return {fails ? Change::kRegression : Change::kNew, "a new cell: " + WhatBecameOf(*next)};
  if (next->done()) {
    return {base->outcome == Outcome::kDatasetMissing ? Change::kNew : Change::kImproved,
            "now done, before " + OutcomeName(base->outcome)};
  }
  if (base->done() || (fails && base->outcome != Outcome::kFailed))
    return {Change::kRegression, "now " + WhatBecameOf(*next)};
  return {Change::kNotCompared, WhatBecameOf(*next) + ", before " + OutcomeName(base->outcome)};
}

// A counter of work, which `base` has. The rule is that of `next`, whose config is the later one.
void CompareCounter(const std::string& counter, const Record& base, const Record& next,
                    const Thresholds& thresholds, CellComparison& cell) {
  const Measure measure = MeasureOfCounter(next, counter, thresholds);
  const double was = base.counters.at(counter);
  const Value is = Counter(&next, counter);
  const Value ratio = was > 0 ? Ratio(is, was) : std::nullopt;
  const std::string text =
      FromTo(counter, base, next) + (ratio ? " (" + PercentChange(ratio) + "%)" : "");
  const double noise = NoiseOf(counter, base) + NoiseOf(counter, next);
  if (measure.better == Better::kNeither) {
    cell.changes.emplace_back(Change::kChanged, text);
  } else if (!is || measure.Excess(was, *is, measure.threshold) > noise) {
    cell.changes.emplace_back(Change::kRegression, text);
  } else if (measure.Worsens(was, *is)) {
    cell.Add(Change::kUnsure, {ratio.value_or(kLargeChange), text,
                               "it varies as much between repetitions: use compare-solvers"});
  } else if (!measure.by_valgrind) {
    cell.changes.emplace_back(
        measure.Excess(*is, was, 0) > noise ? Change::kImproved : Change::kChanged, text);
  } else if (measure.Worsens(*is, was)) {  // every edit and every path moves them a little
    cell.changes.emplace_back(Change::kImproved, text);
  }
}

void CompareWork(const Record& base, const Record& next, const Thresholds& thresholds,
                 CellComparison& cell) {
  Names others;
  for (const auto& [counter, was] : base.counters) {
    const Value is = Counter(&next, counter);
    cell.figures["base_" + counter] = was;
    if (is) cell.figures["new_" + counter] = *is;
    if (is == was || counter == "eulerian_edges" || counter == "agony" || counter == "agony_levels")
      continue;
    if (const std::string why = WhyCountedDifferently(counter, base, next); is && !why.empty()) {
      cell.changes.emplace_back(Change::kUnsure,
                                absl::StrCat(counter, " is not judged, since ", why));
    } else if (IsWorkCounter(base, counter)) {
      CompareCounter(counter, base, next, thresholds, cell);
    } else {
      others.push_back(FromTo(counter, base, next));
    }
  }
  for (const auto& [counter, value] : next.counters) {
    if (IsWorkCounter(next, counter) && !base.counters.contains(counter))
      others.push_back(FromTo(counter, base, next));
  }
  if (!others.empty()) cell.changes.emplace_back(Change::kChanged, absl::StrJoin(others, ", "));
}

void JudgeCost(const std::string& what, Value ratio, double threshold, CellComparison& cell) {
  const std::string text = what + " " + PercentChange(ratio) + "%";
  if (!ratio || *ratio <= 0) {
    cell.changes.emplace_back(Change::kRegression, what + " was not measured");
  } else if (*ratio > 1 + threshold) {
    cell.changes.emplace_back(Change::kRegression, text);
  } else if (*ratio < 1 / (1 + threshold)) {
    cell.changes.emplace_back(Change::kImproved, text);
  }
}

void CompareCost(const Record& base, const Record& next, const Thresholds& thresholds,
                 GateTime gate_time, CellComparison& cell) {
  const Value time = Ratio(Seconds(&next), Seconds(&base));
  const Value memory = Ratio(next.peak_memory_bytes, base.peak_memory_bytes);
  for (const auto& [name, value] :
       {std::pair("base_seconds", Seconds(&base)), std::pair("new_seconds", Seconds(&next)),
        std::pair("time_ratio", time), std::pair("memory_ratio", memory)}) {
    if (value) cell.figures[name] = *value;
  }
  if (time <= kLargeChange)
    DoubtProcessTime(Ratio(Seconds(&next, "process"), Seconds(&base, "process")), cell);
  if (gate_time == GateTime::kYes) {
    if (!AreTimedAlike(base, next, cell)) return;
    JudgeCost("time", time, thresholds.time, cell);
    JudgeCost("memory", memory, thresholds.memory, cell);
    return;
  }
  const std::string remedy = absl::StrCat(
      "to judge it, use ", next.command ? "compare-solvers" : "compare-builds", " or --gate-time");
  for (const auto& [what, ratio] : {std::pair("time ", time), std::pair("memory ", memory)}) {
    if (ratio > 0 && std::max(*ratio, 1 / *ratio) > kLargeChange)
      cell.Add(Change::kNotJudged, {*ratio, what + PercentChange(ratio) + "%", remedy});
  }
}

}  // namespace

std::string WhyCountedDifferently(const std::string& counter, const Record& base,
                                  const Record& next) {
  if (counter == "edges_scanned" && base.counting_rule != next.counting_rule)
    return "the two releases count it differently";
  if (counter == kInstructions && !next.command &&
      (base.provenance.compiler != next.provenance.compiler ||
       base.provenance.flags != next.provenance.flags))
    return "the compilers or their flags differ";
  return "";
}

bool AreTimedAlike(const Record& base, const Record& next, CellComparison& cell) {
  if (base.whole_process_timed == next.whole_process_timed) return true;
  cell.changes.emplace_back(
      Change::kRegression, "only one side timed the whole process, as it printed no solve_seconds");
  return false;
}

void DoubtProcessTime(Value ratio, CellComparison& cell) {
  if (ratio <= kLargeChange) return;
  cell.Add(Change::kNotJudged, {*ratio, "time of the whole process " + PercentChange(ratio) + "%",
                                "to judge it, print no solve_seconds"});
}

Names CaveatsOnTimes(const std::vector<const Records*>& runs) {
  std::set<std::string> cpus;
  bool shared = false;
  bool busy = false;
  for (const Records* records : runs) {
    for (const auto& [cell, record] : *records) {
      cpus.insert(record.provenance.cpu);
      shared = shared || record.side_by_side > 1;
      busy = busy || WasKeptWaiting(record);
    }
  }
  Names notes;
  if (cpus.size() > 1) notes.push_back("The machines differ: " + absl::StrJoin(cpus, ", ") + ".");
  if (shared) notes.emplace_back("Some times shared the machine with other cells.");
  if (busy) {
    notes.emplace_back(
        "Some cells were kept waiting, as on a busy machine. To measure again, run with --retry "
        "busy.");
  }
  return notes;
}

CellComparison CompareOutcomes(const Record* base, const Record* next) {
  CellComparison cell{(base != nullptr ? base : next)->cell.Label()};
  if (base == nullptr || next == nullptr || !base->done() || !next->done()) {
    cell.changes = {ChangeOfOutcome(base, next)};
    return cell;
  }
  if (base->graph.fingerprint != next->graph.fingerprint) {
    cell.changes = {{Change::kRegression, "the graph has changed"}};
    return cell;
  }
  cell.compared = true;
  return cell;
}

CellComparison CompareAnswers(const Record* base, const Record* next) {
  CellComparison cell = CompareOutcomes(base, next);
  if (base == nullptr || next == nullptr || !cell.compared) return cell;
  if (base->certified && !next->certified)
    cell.changes.emplace_back(Change::kRegression, "no longer certified");
  const std::string optimum = CounterOfAnswer(*base);
  const Value before = Counter(base, optimum);
  const Value after = Counter(next, optimum);
  if (before && after != before) {
    const bool may_move = after && IsApproximate(*base) && !base->certified;
    Change change = after > before ? Change::kImproved : Change::kChanged;
    if (!may_move || MeasureOfAnswer(*next).Worsens(*before, *after)) change = Change::kRegression;
    cell.changes.emplace_back(change, FromTo(optimum, *base, *next));
  }
  const Value levels = Counter(base, "agony_levels");
  if (levels && levels != Counter(next, "agony_levels"))
    cell.changes.emplace_back(Change::kRegression, FromTo("agony_levels", *base, *next));
  return cell;
}

Comparison CompareRuns(const Records& base, const Records& next, const Thresholds& thresholds,
                       GateTime gate_time) {
  Comparison comparison{SideOf(base), SideOf(next), gate_time == GateTime::kYes};
  for (const auto& [cell, before] : base) {
    const Record* after = next.contains(cell) ? &next.at(cell) : nullptr;
    CellComparison& result = comparison.cells.emplace_back(CompareAnswers(&before, after));
    if (after == nullptr || !result.compared) continue;
    CompareWork(before, *after, thresholds, result);
    CompareCost(before, *after, thresholds, gate_time, result);
  }
  for (const auto& [cell, record] : next) {
    if (!base.contains(cell)) comparison.cells.push_back(CompareAnswers(nullptr, &record));
  }
  Names& notes = comparison.notes;
  notes = {
      absl::StrFormat("Counters may rise by %g%%, unless the config's `counters` says otherwise. ",
                      100 * thresholds.counters)};
  if (gate_time == GateTime::kYes) {
    absl::StrAppendFormat(notes.data(), "Time may rise by %g%% and memory by %g%%.",
                          100 * thresholds.time, 100 * thresholds.memory);
    std::ranges::copy(CaveatsOnTimes({&base, &next}), std::back_inserter(notes));
  } else {
    notes[0] += "Time and memory are not judged.";
  }
  std::ranges::copy(NotesOnSolvers(next), std::back_inserter(notes));
  const auto moved = [](const CellComparison& cell) {
    return std::ranges::any_of(cell.changes, [](const auto& change) {
      return change.first != Change::kNotCompared && change.first != Change::kNotJudged;
    });
  };
  if (std::ranges::any_of(comparison.cells, moved)) {
    notes.emplace_back(
        "If these changes are intended, renew the baseline, so that later work is compared with "
        "them.");
    if (comparison.next.name == comparison.next.commit)
      notes.back() += " In eulerank's own repository: scripts/check_regression.sh --renew";
  }
  return comparison;
}

}  // namespace eulerank::bench
