// The records of cells that differ only by their seeds, as a median and a range.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "report/figure.h"
#include "report/readings.h"

namespace eulerank::bench {

using Seeds = std::vector<const Record*>;
using Reading = absl::FunctionRef<Value(const Record*)>;

// Of the seeds that have the figure.
std::vector<double> ValuesOverSeeds(const Seeds& seeds, Reading read);

// Their median and range. Its x is left at 0.
std::optional<Point> Spread(const Seeds& seeds, Reading read);

// The same for the time. It is a bound if a time-out may hide a larger one.
std::optional<Point> MedianTime(const Seeds& seeds);

// The median time, the least and the most; or what became of a seed that failed or was skipped.
Names TimesOverSeeds(const Seeds& seeds);

// One record with the medians, and a repetition for each seed. It has timed out if the median time
// is a bound, and has failed if any seed has.
Record Folded(const Seeds& seeds);

// "3 to 5", or "3" if the two are the same.
std::string RangeText(const std::string& least, const std::string& most);

}  // namespace eulerank::bench
