#include "report/readings.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "peers/peers.h"
#include "support/statistics.h"

namespace eulerank::bench {

bool IsPeer(const Record& record) {
  return record.peer || std::ranges::count(kPeerNames, record.cell.task) > 0;
}

bool IsPapersAlgorithm(const std::string& task) {
  return task != "pd-u" && AlgorithmFromName(task).ok();
}

bool IsApproximate(const Record& record) {
  const absl::StatusOr<Algorithm> algorithm = AlgorithmFromName(record.cell.task);
  return algorithm.ok() ? !IsExact(*algorithm) : record.approximate;
}

bool RanSideBySide(const Record& record) {
  return record.side_by_side > 1 && SecondsAtLeast(&record);
}

bool WasKeptWaiting(const Record& record) { return CpuShareIfKeptWaiting(record).has_value(); }

std::string NameAndVersion(const Record& record) {
  const std::string& task = record.cell.task;
  return record.version.empty() || task.ends_with("@" + record.version)
             ? task
             : task + " " + record.version;
}

std::string NameAndVersion(const std::vector<const Record*>& variants) {
  Record named = *variants.back();
  const auto differs = [&](const Record* other) { return other->params != named.params; };
  if (std::ranges::none_of(variants, differs)) return NameAndVersion(named);
  named.cell.task = named.solver;
  for (const auto& param : named.params) {
    if (std::ranges::all_of(variants,
                            [&](auto* r) { return std::ranges::count(r->params, param) > 0; }))
      absl::StrAppend(&named.cell.task, ":", param.first, "=", param.second);
  }
  return NameAndVersion(named);
}

std::string CounterOfAnswer(const Record& record) {
  return record.plain() ? "eulerian_edges" : "agony";
}

bool IsWorkCounter(const Record& record, const std::string& name) {
  return name == "edges_scanned" || name == "iterations" || name == kInstructions ||
         record.own_counters.contains(name);
}

CounterRule RuleOf(const Record& record, const std::string& counter) {
  const auto rule = record.counter_rules.find(counter);
  return rule == record.counter_rules.end() || counter == kAnswer ? CounterRule() : rule->second;
}

Names NotesOnSolvers(const Records& records) {
  std::set<std::string> notes;
  for (const auto& [cell, record] : records) {
    for (const std::string& note : record.notes)
      notes.insert((record.params.empty() ? cell.task : record.solver) + ": " + note);
  }
  return {notes.begin(), notes.end()};
}

std::string FreeName(std::string name, absl::FunctionRef<bool(const std::string&)> taken) {
  while (taken(name)) name.insert(0, "solver_");
  return name;
}

Value Counter(const Record* record, const std::string& name) {
  if (record == nullptr || !record->done() || !record->counters.contains(name)) return std::nullopt;
  return record->counters.at(name);
}

std::vector<double> SeriesOf(const Record* record, const std::string& name) {
  if (record == nullptr || !record->done() || !record->series.contains(name)) return {};
  return record->series.at(name);
}

std::vector<double> Repetitions(const Record* record, const std::string& phase) {
  if (record == nullptr || !record->done() || !record->seconds.contains(phase)) return {};
  return record->seconds.at(phase);
}

Value Seconds(const Record* record, const std::string& phase) {
  const std::vector<double> times = Repetitions(record, phase);
  return times.empty() ? std::nullopt : Value(Median(times));
}

Value Ratio(Value numerator, Value denominator) {
  if (!numerator || !denominator || *denominator == 0) return std::nullopt;
  return *numerator / *denominator;
}

bool TimedOut(const Record* record) {
  return record != nullptr && record->outcome == Outcome::kTimedOut;
}

Value SecondsAtLeast(const Record* record) {
  return TimedOut(record) ? record->time_limit_seconds : Seconds(record);
}

Value PenalisedSeconds(const Record* record) {
  if (record->done()) return Seconds(record);
  return record->time_limit_seconds > 0 ? Value(2 * record->time_limit_seconds) : std::nullopt;
}

std::string Fixed(Value value, int decimals) {
  return value ? absl::StrFormat("%.*f", decimals, *value) : "-";
}

std::string Whole(Value value) { return Fixed(value, 0); }

std::string Rounded(Value value) {
  if (!value || *value == 0) return Whole(value);
  return Fixed(value,
               std::clamp(2 - static_cast<int>(std::floor(std::log10(std::abs(*value)))), 0, 6));
}

std::string Amount(Value value) {
  return value && *value != std::trunc(*value) ? Rounded(value) : Whole(value);
}

std::string Percent(Value share, int decimals) {
  return share ? Fixed(100 * *share, decimals) : "-";
}

std::string ShareText(Value share) {
  return Fixed(share < 1 ? std::min(share, Value(0.9999)) : share, 4);
}

std::string Megabytes(const Record* record) {
  if (record == nullptr || record->peak_memory_bytes == 0) return "-";
  return Whole(std::ldexp(record->peak_memory_bytes, -20));
}

std::string MoreThan(double seconds) { return absl::StrFormat(">%g", seconds); }

std::string TimeText(const Record* record) {
  return TimedOut(record) ? MoreThan(record->time_limit_seconds)
                          : OrOutcome(record, Rounded(Seconds(record)));
}

std::string OrOutcome(const Record* record, const std::string& text) {
  if (record == nullptr) return "-";
  if (record->outcome == Outcome::kDatasetMissing) return "not run";
  return record->done() ? text : OutcomeName(record->outcome);
}

}  // namespace eulerank::bench
