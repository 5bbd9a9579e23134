#include "gate/trackers.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/counted.h"
#include "cli/say.h"
#include "gate/json_number.h"
#include "io/fingerprint.h"
#include "report/results.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

struct Exported {
  std::string name;
  std::string unit;
  std::vector<double> values;  // one for each repetition, or one for all
  Better better = Better::kLower;
};

// `time` has the tracker's name and unit for it, of which there are `per_second`.
std::vector<Exported> ExportedOf(const Record& record, Exported time, double per_second) {
  if (!record.done()) return {};
  for (const double seconds : Repetitions(&record)) time.values.push_back(seconds * per_second);
  std::vector<Exported> measures = {
      time, {"peak_memory", "bytes", {static_cast<double>(record.peak_memory_bytes)}}};
  const auto taken = [&](const std::string& name) {
    return std::ranges::count(measures, name, &Exported::name) > 0;
  };
  for (const auto& [name, value] : record.counters) {
    if (!IsWorkCounter(record, name)) continue;
    const bool own = record.own_counters.contains(name);
    measures.push_back({FreeName(name, taken), "count",
                        own ? record.own_counters.at(name) : std::vector{value},
                        RuleOf(record, name).better});
  }
  return measures;
}

// For a tracker that takes every rise for a loss.
std::vector<Exported> WithLessBetter(std::vector<Exported> measures, const Cell& cell) {
  std::erase_if(measures, [&](const Exported& measure) {
    if (measure.better != Better::kHigher || std::ranges::min(measure.values) > 0)
      return measure.better == Better::kNeither;
    cli::Say(
        absl::StrCat("left out ", cell.Label(), " ", measure.name,
                     ": more of it is better, so it goes as its reciprocal, and must be above 0"));
    return true;
  });
  for (Exported& measure : measures) {
    if (measure.better != Better::kHigher) continue;
    measure.name.insert(0, "1/");
    measure.unit.insert(0, "1/");
    for (double& value : measure.values) value = 1 / value;
  }
  return measures;
}

// Rounded() stops at millionths.
std::string DeviationText(double deviation) {
  return "± " + (deviation > 0 && deviation < 1e-3 ? absl::StrFormat("%.3g", deviation)
                                                   : Rounded(deviation));
}

// Bencher refuses a longer name.
std::string WithinBytes(const std::string& name, std::size_t most) {
  return name.size() <= most ? name : name.substr(0, most - 24) + "-" + FingerprintOfText(name);
}

std::string TrackerText(const nlohmann::ordered_json& json) {
  return json.dump(1, ' ', false, nlohmann::ordered_json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string ToGithubActionBenchmark(const Records& records) {
  nlohmann::ordered_json json = nlohmann::ordered_json::array();
  for (const auto& [cell, record] : records) {
    for (const auto& [name, unit, values, better] :
         WithLessBetter(ExportedOf(record, {"time", "ms"}, 1e3), cell)) {
      json.push_back(
          {{"name", absl::StrCat(cell.Label(), " ", name)},
           {"unit", unit},
           {"value", JsonNumber(Median(values))},
           {"range", DeviationText(StandardDeviation(values))},
           {"extra", absl::StrFormat("%s: from %.6g to %.6g in %s", NameAndVersion(record),
                                     std::ranges::min(values), std::ranges::max(values),
                                     Counted(Repetitions(&record).size(), "repetition"))}});
    }
  }
  return TrackerText(json);
}

std::string ToBencher(const Records& records) {
  nlohmann::ordered_json json = nlohmann::ordered_json::object();
  for (const auto& [cell, record] : records) {
    for (const auto& [name, unit, values, better] : ExportedOf(record, {"latency", "ns"}, 1e9)) {
      json[WithinBytes(cell.Label(), 1024)][WithinBytes(name, 64)] = {
          {"value", JsonNumber(Median(values))},
          {"lower_value", JsonNumber(std::ranges::min(values))},
          {"upper_value", JsonNumber(std::ranges::max(values))}};
    }
  }
  return TrackerText(json);
}

}  // namespace eulerank::bench
