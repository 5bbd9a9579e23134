// What a run shows on the terminal when it ends.
#pragma once

#include <string>

#include "report/report.h"

namespace eulerank::bench {

// The commands that a summary suggests, as the user would type them.
struct NextCommands {
  std::string fetch;   // the one that made the records, with --fetch; empty if that is not known
  std::string report;  // `eulerank report DIR`
};

// Every table if they fit on a screen, else the headlines; then what is missing or went wrong.
std::string ToSummary(const Results& results, const Report& report, const NextCommands& commands);

// "On 3 graphs: 20 cells done, 1 timed out."
std::string WhatWasMeasured(const Results& results);

// "Not run, as their files are missing: wiki-Vote, Gnutella.", or nothing.
std::string WhatWasNotAtHand(const Results& results);

}  // namespace eulerank::bench
