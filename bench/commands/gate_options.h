// The flags that the gates and `history` share.
#pragma once

#include <CLI/CLI.hpp>
#include <string>

#include "gate/measures.h"

namespace eulerank::bench {

// --FIGURE-threshold
void AddThreshold(CLI::App& command, const std::string& figure, double& share);

// --rounds, and the thresholds of time and memory.
void AddTimingOptions(CLI::App& command, int& rounds, Thresholds& thresholds);

}  // namespace eulerank::bench
