#pragma once

#include "report/report.h"

namespace eulerank::bench {

struct NamedRun {
  std::string name;
  Records records;
};

// Each cell's time and edges scanned over a series of runs, relative to the first that has them.
// The figure shows the cells that changed most.
Section MakeTrend(const std::vector<NamedRun>& runs);

}  // namespace eulerank::bench
