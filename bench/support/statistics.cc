#include "support/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>

namespace eulerank::bench {
namespace {

// The 97.5% quantile of Student's t. Beyond the table, a series in 1 / degrees is within 0.002.
double StudentQuantile(std::size_t degrees) {
  constexpr std::array kFirst = {12.706, 4.303, 3.182, 2.776, 2.571};
  if (degrees <= kFirst.size()) return kFirst.at(degrees - 1);
  const auto n = static_cast<double>(degrees);
  return 1.95996 + (2.37227 + (2.8225 + 2.5558 / n) / n) / n;
}

}  // namespace

double Median(const std::vector<double>& values) {
  std::vector<double> sorted = values;
  std::ranges::sort(sorted);
  return (sorted.at((sorted.size() - 1) / 2) + sorted.at(sorted.size() / 2)) / 2;
}

double GeometricMean(const std::vector<double>& values) {
  std::vector<double> logs(values.size());
  std::ranges::transform(values, logs.begin(), [](double value) { return std::log(value); });
  return std::exp(Mean(logs));
}

std::optional<PowerLaw> FitPowerLaw(const std::vector<std::pair<double, double>>& points) {
  std::vector<double> xs;
  std::vector<double> ys;
  for (const auto& [x, y] : points) {
    if (x <= 0 || y <= 0) continue;
    xs.push_back(std::log(x));
    ys.push_back(std::log(y));
  }
  if (std::set(xs.begin(), xs.end()).size() < 3) return std::nullopt;
  const double mean_x = Mean(xs);
  const double mean_y = Mean(ys);
  for (double& x : xs) x -= mean_x;
  for (double& y : ys) y -= mean_y;
  const double xx = std::inner_product(xs.begin(), xs.end(), xs.begin(), 0.0);
  const double xy = std::inner_product(xs.begin(), xs.end(), ys.begin(), 0.0);
  const double yy = std::inner_product(ys.begin(), ys.end(), ys.begin(), 0.0);
  const double residual = std::max(0.0, yy - xy * xy / xx);
  const double exponent = xy / xx;
  const double error = std::sqrt(residual / static_cast<double>(xs.size() - 2) / xx);
  return PowerLaw{exponent, error, yy > 0 ? 1 - residual / yy : 1,
                  std::exp(mean_y - exponent * mean_x), error * StudentQuantile(xs.size() - 2)};
}

double SignedRankP(std::vector<double> differences) {
  const auto size = [](double difference) { return std::abs(difference); };
  std::erase(differences, 0.0);
  std::ranges::sort(differences, {}, size);

  // chance[s]: that the ranks with a plus sign add up to s. Ranks are doubled, to stay whole.
  std::vector<double> chance = {1};
  std::ptrdiff_t observed = 0;
  for (const double difference : differences) {
    const auto equals = std::ranges::equal_range(differences, size(difference), {}, size);
    const auto rank =
        (equals.begin() - differences.begin() + 1) + (equals.end() - differences.begin());
    if (difference > 0) observed += rank;
    chance.resize(chance.size() + rank);
    for (auto s = std::ssize(chance) - 1; s >= 0; --s) {
      chance[s] = (chance[s] + (s >= rank ? chance[s - rank] : 0)) / 2;
    }
  }
  return std::accumulate(chance.begin() + observed, chance.end(), 0.0);
}

}  // namespace eulerank::bench
