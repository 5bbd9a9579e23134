#include "experiment/record.h"

#include <array>

#include "absl/strings/str_cat.h"
#include "support/statistics.h"

namespace eulerank::bench {

std::string Cell::Label() const {
  std::string label = absl::StrCat(dataset, "/", task, whole_graph ? "/whole" : "", "/t", threads);
  if (!sampler.empty()) absl::StrAppend(&label, "/", sampler, "/", fraction);
  if (shuffled) label += "/shuffled";
  if (!sampler.empty() || seed != 0) absl::StrAppend(&label, "/seed", seed);
  return label;
}

std::string OutcomeName(Outcome outcome) {
  constexpr std::array kNames = {"done", "timed out", "failed", "dataset missing", "skipped"};
  return kNames.at(static_cast<std::size_t>(outcome));
}

Record Unfinished(Record record, Outcome outcome, std::string message) {
  record.outcome = outcome;
  record.message = std::move(message);
  record.certified = false;
  record.seconds.clear();
  record.cpu_seconds.clear();
  record.counters.clear();
  record.series.clear();
  record.own_counters.clear();
  record.rounds.clear();
  return record;
}

std::optional<double> CpuShareIfKeptWaiting(const Record& record) {
  constexpr double kLeastShare = 0.8;             // two programs on one core get half each
  constexpr double kShortestWaitSeconds = 0.005;  // starting a process may take that long
  double wall = record.time_limit_seconds;
  std::optional<double> share = record.cpu_share_until_stopped;
  if (record.done() && !record.cpu_seconds.empty()) {
    const bool own_clock = record.command && record.seconds.contains("process");
    wall = Median(record.seconds.at(own_clock ? "process" : "solve"));
    share = Median(record.cpu_seconds) / wall;
  }
  const bool waited = share && *share < kLeastShare && wall * (1 - *share) > kShortestWaitSeconds;
  return waited ? share : std::nullopt;
}

}  // namespace eulerank::bench
