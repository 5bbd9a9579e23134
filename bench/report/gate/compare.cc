#include "report/gate/compare.h"

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "report/results.h"

namespace eulerank::bench {

std::string PercentChange(std::optional<double> ratio) {
  return ratio ? absl::StrFormat("%+.1f", 100 * (*ratio - 1)) : "-";
}

void Comparison::AddRow(std::vector<std::string> row, const std::vector<std::string>& problems) {
  if (problems.empty()) {
    table.rows.push_back(std::move(row));
  } else {
    row.at(1) = "REGRESSION: " + absl::StrJoin(problems, "; ");
    table.rows.insert(table.rows.begin() + regressions++, std::move(row));
  }
  table.title = absl::StrFormat("Regressions in %d of %d cells", regressions, table.rows.size());
}

std::vector<std::string> ExactRegressions(const Record& base, const Record* next,
                                          const Thresholds& thresholds) {
  if (base.outcome == Outcome::kDatasetMissing && next == nullptr) return {};
  if (next == nullptr) return {"the cell has vanished"};
  if (!next->done()) {
    const bool worse =
        base.done() || (next->outcome == Outcome::kFailed && base.outcome != Outcome::kFailed);
    return worse ? Names{"now " + OutcomeName(next->outcome) + " (" + next->message + ")"}
                 : Names{};
  }
  if (!base.done()) return {};

  Names problems;
  const auto note = [&](const char* counter) {
    problems.push_back(absl::StrFormat("%s from %s to %s", counter, Whole(Counter(&base, counter)),
                                       Whole(Counter(next, counter))));
  };
  if (base.graph.fingerprint != next->graph.fingerprint)
    problems.emplace_back("the graph has changed");
  if (base.certified && !next->certified) problems.emplace_back("no longer certified");
  // An approximation may get better.
  const Value before = Counter(&base, "eulerian_edges");
  const Value after = Counter(next, "eulerian_edges");
  if (base.certified ? after != before : after < before) note("eulerian_edges");
  if (Counter(&base, "agony_levels") != Counter(next, "agony_levels")) note("agony_levels");
  for (const char* counter : {"iterations", "edges_scanned"}) {
    const Value was = Counter(&base, counter);
    const Value is = Counter(next, counter);
    if (was && (!is || *is > *was * (1 + thresholds.counters))) note(counter);
  }
  return problems;
}

Comparison CompareRuns(const Records& base, const Records& next, const Thresholds& thresholds,
                       GateTime gate_time) {
  Comparison comparison{{.header = {"cell", "verdict", "Eulerian edges", "iterations %",
                                    "edges scanned %", "base s", "new s", "time %", "memory %"}}};
  for (const auto& [cell, before] : base) {
    const Record* after = next.contains(cell) ? &next.at(cell) : nullptr;
    Names problems = ExactRegressions(before, after, thresholds);
    const Value time = Ratio(Seconds(after), Seconds(&before));
    const Value memory =
        time ? Ratio(after->peak_memory_bytes, before.peak_memory_bytes) : std::nullopt;
    if (gate_time == GateTime::kYes && time > 1 + thresholds.time) problems.emplace_back("slower");
    if (gate_time == GateTime::kYes && memory > 1 + thresholds.memory)
      problems.emplace_back("more memory");
    const auto change = [&, &was = before](const char* counter) {
      return PercentChange(Ratio(Counter(after, counter), Counter(&was, counter)));
    };
    comparison.AddRow(
        {cell.Label(), OrOutcome(after, "ok"), Whole(Counter(after, "eulerian_edges")),
         change("iterations"), change("edges_scanned"), Rounded(Seconds(&before)),
         Rounded(Seconds(after)), PercentChange(time), PercentChange(memory)},
        problems);
  }
  for (const auto& [cell, record] : next) {
    if (base.contains(cell)) continue;
    comparison.AddRow({cell.Label(), "new", Whole(Counter(&record, "eulerian_edges")), "-", "-",
                       "-", Rounded(Seconds(&record)), "-", "-"},
                      record.outcome == Outcome::kFailed
                          ? Names{"a new cell fails (" + record.message + ")"}
                          : Names{});
  }
  comparison.table.notes = {
      absl::StrFormat("Counters may rise by %g%%.", 100 * thresholds.counters),
      gate_time == GateTime::kYes ? absl::StrFormat("Time may rise by %g%% and memory by %g%%.",
                                                    100 * thresholds.time, 100 * thresholds.memory)
                                  : "Time and memory come from separate runs, perhaps on other "
                                    "machines: they are shown, not judged."};
  return comparison;
}

}  // namespace eulerank::bench
