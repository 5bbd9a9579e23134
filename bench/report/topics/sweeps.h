// A run's records on samples, as the curves that scalability.cc and growth.cc show.
#pragma once

#include <map>

#include "absl/functional/function_ref.h"
#include "report/report.h"

namespace eulerank::bench {

using Seeds = std::vector<const Record*>;
using Reading = absl::FunctionRef<Value(const Record*)>;

// One algorithm's records by fraction, the whole graph among them.
struct Curve {
  std::string name;    // in tables
  std::string legend;  // in figures
  std::string task;
  Style style;
  std::map<double, Seeds> points;

  Seeds records() const;
};

// The curves of one graph and sampler.
struct SweepOfGraph {
  std::string dataset;
  std::string sampler;
  std::string title;  // "web-NotreDame, sampling edges"
  std::vector<Curve> curves;
};

std::vector<SweepOfGraph> SweepsOf(const Results& results);

// The median and range over the seeds that have the figure. Its x is left at 0.
std::optional<Point> Spread(const Seeds& seeds, Reading read);

}  // namespace eulerank::bench
