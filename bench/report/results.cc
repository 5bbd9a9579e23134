#include "report/results.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "absl/strings/str_format.h"
#include "report/statistics.h"

namespace eulerank::bench {

Results::Results(const Records& records, Manifest manifest)
    : records_(records), manifest_(std::move(manifest)) {
  for (const auto& [cell, record] : records) by_dataset_[cell.dataset].push_back(&record);
}

Names Results::Datasets(const Names& tasks) const {
  Names names;
  for (const auto& [name, records] : by_dataset_) {
    const auto has = [&, &dataset = name](const std::string& task) {
      return Find(dataset, task) != nullptr;
    };
    if (tasks.empty() || std::ranges::any_of(tasks, has)) names.push_back(name);
  }
  std::ranges::stable_sort(names, {}, [&](const std::string& name) {
    return std::ranges::find(manifest_, name, &ManifestEntry::name);
  });
  return names;
}

std::vector<const Record*> Results::All(const std::string& dataset, const std::string& task) const {
  std::vector<const Record*> found = by_dataset_.at(dataset);
  std::erase_if(found,
                [&](const Record* r) { return r->cell.task != task || !r->cell.sampler.empty(); });
  return found;
}

const Record* Results::Find(const std::string& dataset, const std::string& task) const {
  const std::vector<const Record*> found = All(dataset, task);
  if (found.empty()) return nullptr;
  return std::ranges::min(
      found, {}, [](const Record* r) { return std::pair(!r->cell.whole_graph, r->cell.threads); });
}

std::string Results::Title(const std::string& dataset) const {
  return by_dataset_.at(dataset).front()->synthetic ? dataset + " (synthetic)" : dataset;
}

Value Results::Paper(const std::string& dataset, const std::string& figure) const {
  const ManifestEntry* entry = FindEntry(manifest_, dataset);
  if (entry == nullptr || !entry->paper.contains(figure)) return std::nullopt;
  return entry->paper.at(figure);
}

Names Results::Footnotes(const Names& datasets) const {
  Names notes;
  for (const std::string& dataset : datasets) {
    const ManifestEntry* entry = FindEntry(manifest_, dataset);
    if (entry == nullptr || entry->note.empty()) continue;
    if (std::ranges::count(notes, entry->note) == 0) notes.push_back(entry->note);
  }
  return notes;
}

Names Results::Method() const {
  std::set<std::string> commands;
  std::set<std::string> set_ups;
  for (const auto& [cell, record] : records_) {
    if (record.outcome == Outcome::kDatasetMissing) continue;
    const Provenance& p = record.provenance;
    commands.insert("Command: " + p.command);
    set_ups.insert(absl::StrFormat(
        "Measured on %s, %d cores, %.0f GiB; %s, %s; commit %s, build %s.", p.cpu, p.cores,
        std::ldexp(p.memory_bytes, -30), p.compiler, p.flags, p.commit, p.build_id.substr(0, 8)));
  }
  Names lines(commands.begin(), commands.end());
  if (set_ups.size() > 1)
    lines.emplace_back("These records come from more than one machine or build:");
  lines.insert(lines.end(), set_ups.begin(), set_ups.end());
  return lines;
}

Value Counter(const Record* record, const std::string& name) {
  if (record == nullptr || !record->counters.contains(name)) return std::nullopt;
  return record->counters.at(name);
}

Value Seconds(const Record* record, const std::string& phase) {
  if (record == nullptr || !record->seconds.contains(phase) || record->seconds.at(phase).empty())
    return std::nullopt;
  return Median(record->seconds.at(phase));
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

std::string Fixed(Value value, int decimals) {
  return value ? absl::StrFormat("%.*f", decimals, *value) : "-";
}

std::string Whole(Value value) { return Fixed(value, 0); }

std::string Rounded(Value value) {
  if (!value || *value == 0) return Whole(value);
  return Fixed(value,
               std::clamp(2 - static_cast<int>(std::floor(std::log10(std::abs(*value)))), 0, 6));
}

std::string Percent(Value share, int decimals) {
  return share ? Fixed(100 * *share, decimals) : "-";
}

std::string OrOutcome(const Record* record, const std::string& text) {
  if (record == nullptr) return "-";
  if (record->outcome == Outcome::kDatasetMissing) return "not run";
  return record->done() ? text : OutcomeName(record->outcome);
}

}  // namespace eulerank::bench
