// Measures two builds or two solvers in alternation, so that a noisy machine treats both alike.
#pragma once

#include <functional>

#include "experiment/run.h"

namespace eulerank::bench {

// The rounds of one cell, each with the base's record and the new one's.
using Pairs = std::vector<std::pair<Record, Record>>;

// Each side's rounds as one record.
std::pair<Record, Record> Pooled(const Pairs& pairs);

// The config's jobs of one of its `algorithms`, or of a solver's variants. The name may have "@REV"
// after it.
absl::StatusOr<std::vector<Job>> JobsOfTask(const std::string& task, const Config& config);

// One round of a job, from 0. Only the first ones count instructions. A missing graph gives a
// record that says so.
absl::StatusOr<Record> MeasureRound(Job job, int round);

// Every cell gets `count` rounds. One that is then `undecided` gets as many again, up to twice.
struct Rounds {
  int count = 0;
  std::function<bool(const Pairs&)> undecided = [](const Pairs& /*pairs*/) { return false; };
};

// Each program runs each cell through its own `run` command.
absl::StatusOr<std::vector<Pairs>> MeasureBuildsInTurn(const std::string& base_program,
                                                       const std::string& new_program,
                                                       const RunOptions& options,
                                                       const Rounds& rounds);

// The same for two of the config's `algorithms`, wherever the config has both.
absl::StatusOr<std::vector<Pairs>> MeasureSolversInTurn(const std::string& base_task,
                                                        const std::string& new_task,
                                                        const RunOptions& options,
                                                        const Rounds& rounds);

}  // namespace eulerank::bench
