// The regression gate on two runs' records, and the verdicts that it shares with compare_builds.h.
#pragma once

#include <optional>

#include "experiment/store.h"
#include "report/results.h"

namespace eulerank::bench {

// Shares: 0.1 lets a figure rise by 10%.
struct Thresholds {
  double counters = 0.01;  // they have no noise
  double time = 0.1;
  double memory = 0.1;
};

// Worst first.
enum class Change { kRegression, kNotCompared, kUnsure, kImproved, kChanged, kNew, kSame };

struct CellComparison {
  std::string cell;
  bool compared = false;  // it finished on both sides, on the same graph
  std::vector<std::pair<Change, std::string>> changes;
  std::map<std::string, double> figures;  // for JSON

  Change verdict() const;
};

struct Comparison {
  std::string base_commit;
  std::string new_commit;
  std::vector<CellComparison> cells;
  Names notes;

  int Count(Change verdict) const;
  int compared() const;

  // A gate that compared nothing has not passed.
  bool passed() const { return Count(Change::kRegression) == 0 && compared() > 0; }
};

// Outcome, graph and answer: what must agree before work or time is worth comparing. Either record
// is null if the cell is on the other side only.
CellComparison CompareAnswers(const Record* base, const Record* next);

enum class GateTime { kNo, kYes };

Comparison CompareRuns(const Records& base, const Records& next, const Thresholds& thresholds,
                       GateTime gate_time);

// For a pull request: only the cells that changed.
std::string ComparisonMarkdown(const Comparison& comparison);

// Every cell.
std::string ComparisonJson(const Comparison& comparison);

// Those that made the records, joined by commas.
std::string CommitsOf(const Records& records);

// What a reader must know before comparing the times of these runs.
Names CaveatsOnTimes(const std::vector<const Records*>& runs);

// "+12.5" for a ratio of 1.125.
std::string PercentChange(std::optional<double> ratio);

}  // namespace eulerank::bench
