// A run's records on samples, as the curves that scalability.cc and growth.cc show.
#pragma once

#include "report/topics/topics.h"

namespace eulerank::bench {

// The curves of one graph and sampler.
struct SweepOfGraph {
  std::string dataset;
  std::string sampler;
  std::string title;  // "web-NotreDame, sampling edges"
  std::vector<Curve> curves;
};

std::vector<SweepOfGraph> SweepsOf(const Results& results);

}  // namespace eulerank::bench
