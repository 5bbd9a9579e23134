#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "base/moments.h"

namespace eulerank::bench {

// The values must not be empty.
double Median(const std::vector<double>& values);
double GeometricMean(const std::vector<double>& values);

struct PowerLaw {
  double exponent = 0;  // b in y = a x^b
  double standard_error = 0;
  double r_squared = 0;
  double factor = 1;  // a
  double margin = 0;  // half the exponent's 95% confidence interval
};

// Least squares on the logarithms of the positive points. None with fewer than three different x.
std::optional<PowerLaw> FitPowerLaw(const std::vector<std::pair<double, double>>& points);

// Wilcoxon's signed-rank test, exact and one-sided: how likely differences that are symmetric about
// zero would lean this far above it. Zeros are left out, and equal sizes share their ranks.
double SignedRankP(std::vector<double> differences);

}  // namespace eulerank::bench
