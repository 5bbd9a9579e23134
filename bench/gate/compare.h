// The exact gate, on two runs' records, and the checks that it shares with timing_gate.h.
#pragma once

#include "gate/comparison.h"

namespace eulerank::bench {

// Shares: 0.1 lets a figure rise by 10%.
struct Thresholds {
  double counters = 0.01;  // they have no noise
  double time = 0.1;
  double memory = 0.1;
};

// Separate runs of one program seldom differ by this factor in time or memory.
inline constexpr double kLargeChange = 1.5;

// Outcome, graph and answer: what must agree before work or time is worth comparing. Either record
// is null if the cell is on the other side only.
CellComparison CompareAnswers(const Record* base, const Record* next);

// A counter of work, which `base` has. Less is better.
void CompareCounter(const std::string& counter, const Record& base, const Record& next,
                    double threshold, CellComparison& cell);

// A regression, and false, if only one side's time is that of its whole process.
bool AreTimedAlike(const Record& base, const Record& next, CellComparison& cell);

// A command's own clock may miss where it slowed down, so a large rise of the whole is a doubt.
void DoubtProcessTime(Value ratio, CellComparison& cell);

enum class GateTime { kNo, kYes };

Comparison CompareRuns(const Records& base, const Records& next, const Thresholds& thresholds,
                       GateTime gate_time);

// What a reader must know before comparing the times of these runs.
Names CaveatsOnTimes(const std::vector<const Records*>& runs);

}  // namespace eulerank::bench
