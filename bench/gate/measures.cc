#include "gate/measures.h"

#include <algorithm>
#include <cmath>

#include "support/statistics.h"

namespace eulerank::bench {
namespace {

std::map<std::string, double> FiguresOfRound(const Record& record) {
  // Noise only ever adds time, so the fastest repetition is the steadiest.
  std::map<std::string, double> figures = {
      {kTime, std::ranges::min(Repetitions(&record))},
      {kMemory, static_cast<double>(record.peak_memory_bytes)}};
  for (const auto& [name, values] : record.own_counters)
    figures[MeasureName(name)] = Median(values);
  if (const Value count = Counter(&record, kInstructions)) figures[kInstructions] = *count;
  if (record.approximate) figures[kAnswer] = record.counters.at(CounterOfAnswer(record));
  return figures;
}

void AppendEach(const std::map<std::string, std::vector<double>>& from,
                std::map<std::string, std::vector<double>>& to) {
  for (const auto& [name, values] : from) std::ranges::copy(values, std::back_inserter(to[name]));
}

}  // namespace

double Measure::Excess(double base, double next, double share) const {
  if (better == Better::kNeither) return 0;
  return (better == Better::kLower ? next - base : base - next) - share * std::abs(base);
}

std::string MeasureName(const std::string& counter) {
  return FreeName(counter, [](const std::string& name) {
    return name == kTime || name == kMemory || name == kAnswer;
  });
}

double NoiseOf(const std::string& counter, const Record& record) {
  if (!record.own_counters.contains(counter) || record.own_counters.at(counter).empty()) return 0;
  const auto [least, most] = std::ranges::minmax(record.own_counters.at(counter));
  return most - least;
}

Measure MeasureOfCounter(const Record& record, const std::string& counter,
                         const Thresholds& thresholds) {
  const CounterRule rule = RuleOf(record, counter);
  return {MeasureName(counter), rule.better, rule.threshold.value_or(thresholds.counters),
          counter == kInstructions && !record.own_counters.contains(counter)};
}

Measure MeasureOfAnswer(const Record& record) {
  const auto rule = record.counter_rules.find(kAnswer);
  return {kAnswer, Better::kHigher,
          rule == record.counter_rules.end() ? 0 : rule->second.threshold.value_or(0)};
}

std::vector<Measure> MeasuresOf(const Record& pooled, const Thresholds& thresholds) {
  std::vector<Measure> measures;
  for (const auto& [name, value] : pooled.counters) {
    if (name == kInstructions || pooled.own_counters.contains(name))
      measures.push_back(MeasureOfCounter(pooled, name, thresholds));
  }
  if (pooled.approximate) measures.push_back(MeasureOfAnswer(pooled));
  measures.push_back({kTime, Better::kLower, thresholds.time});
  measures.push_back({kMemory, Better::kLower, thresholds.memory});
  return measures;
}

void AddRound(const std::string& name, const Record& round, Record& pooled) {
  if (!round.done() || pooled.rounds.empty()) {
    pooled = round;
  } else {
    AppendEach(round.seconds, pooled.seconds);
    AppendEach(round.own_counters, pooled.own_counters);
    std::ranges::copy(round.cpu_seconds, std::back_inserter(pooled.cpu_seconds));
    pooled.peak_memory_bytes = std::max(pooled.peak_memory_bytes, round.peak_memory_bytes);
  }
  if (!round.done()) return;
  for (const auto& [counter, values] : pooled.own_counters)
    pooled.counters[counter] = Median(values);
  pooled.rounds[name] = FiguresOfRound(round);
}

std::optional<std::pair<double, double>> ValuesInRound(const Record& base, const Record& next,
                                                       const std::string& round,
                                                       const std::string& measure) {
  for (const Record* record : {&base, &next}) {
    if (!record->rounds.contains(round) || !record->rounds.at(round).contains(measure))
      return std::nullopt;
  }
  if (measure == kTime && base.whole_process_timed != next.whole_process_timed) return std::nullopt;
  return std::pair(base.rounds.at(round).at(measure), next.rounds.at(round).at(measure));
}

std::vector<std::pair<double, double>> PairedValues(const Record& base, const Record& next,
                                                    const std::string& measure) {
  std::vector<std::pair<double, double>> values;
  for (const auto& [round, figures] : base.rounds) {
    if (const auto pair = ValuesInRound(base, next, round, measure)) values.push_back(*pair);
  }
  return values;
}

}  // namespace eulerank::bench
