// What the gates and the history judge of a cell: time, memory, its counters, and the size of an
// approximation's answer.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "report/results.h"

namespace eulerank::bench {

// Shares: 0.1 lets a figure get worse by 10%. The config's `counters` go before these.
struct Thresholds {
  double counters = 0.01;  // most have no noise
  double time = 0.1;
  double memory = 0.1;
};

inline constexpr const char* kTime = "time";
inline constexpr const char* kMemory = "memory";

struct Measure {
  std::string name;
  Better better = Better::kLower;
  double threshold = 0;
  bool by_valgrind = false;  // it is nearly exact, and only a few rounds have it

  // How far `next` is worse than `base` by more than `share` of it. If that is 0 or less, it is
  // not.
  double Excess(double base, double next, double share) const;
  bool Worsens(double base, double next) const { return Excess(base, next, threshold) > 0; }
};

// The counter's name, unless another measure has that.
std::string MeasureName(const std::string& counter);

// How far a command's counter moved between its repetitions.
double NoiseOf(const std::string& counter, const Record& record);

// By the rules that the record keeps.
Measure MeasureOfAnswer(const Record& record);
Measure MeasureOfCounter(const Record& record, const std::string& counter,
                         const Thresholds& thresholds);

// Of a record that was measured in rounds. Those without noise, as a rule, come first.
std::vector<Measure> MeasuresOf(const Record& pooled, const Thresholds& thresholds);

// Adds a round's record to that of all the rounds so far. One that is not done replaces it.
void AddRound(const std::string& name, const Record& round, Record& pooled);

// Nothing unless two such records both measured it in that round, and in the same way.
std::optional<std::pair<double, double>> ValuesInRound(const Record& base, const Record& next,
                                                       const std::string& round,
                                                       const std::string& measure);

// Those of every round.
std::vector<std::pair<double, double>> PairedValues(const Record& base, const Record& next,
                                                    const std::string& measure);

}  // namespace eulerank::bench
