// The regression gate: two runs' records, or two programs measured in turn.
#pragma once

#include <optional>

#include "experiment/store.h"
#include "report/table.h"

namespace eulerank::bench {

// Shares: 0.1 lets a figure rise by 10%.
struct Thresholds {
  double counters = 0.01;  // they have no noise
  double time = 0.1;
  double memory = 0.1;
};

struct Comparison {
  Table table;
  int regressions = 0;

  // Regressions come first. Also keeps the title's count up to date.
  void AddRow(std::vector<std::string> row, const std::vector<std::string>& problems);
};

// What is wrong with `next`, leaving time and memory aside. It is null if the cell has vanished.
std::vector<std::string> ExactRegressions(const Record& base, const Record* next,
                                          const Thresholds& thresholds);

enum class GateTime { kNo, kYes };

Comparison CompareRuns(const Records& base, const Records& next, const Thresholds& thresholds,
                       GateTime gate_time);

// "+12.5" for a ratio of 1.125.
std::string PercentChange(std::optional<double> ratio);

}  // namespace eulerank::bench
