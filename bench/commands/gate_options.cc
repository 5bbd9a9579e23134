#include "commands/gate_options.h"

#include <cmath>

namespace eulerank::bench {

void AddThreshold(CLI::App& command, const std::string& figure, double& share) {
  const auto store = [&share](double percent) {
    // CLI::Range lets it through, and no figure would ever be above it.
    if (std::isnan(percent)) throw CLI::ValidationError("a threshold must be a number");
    share = percent / 100;
  };
  command
      .add_option_function<double>("--" + figure + "-threshold", store, "The change allowed, in %")
      ->check(CLI::Range(0.0, 1e6))
      ->default_str(std::to_string(std::lround(100 * share)));
}

void AddTimingOptions(CLI::App& command, int& rounds, Thresholds& thresholds) {
  rounds = 24;
  command
      .add_option("--rounds", rounds,
                  "How often to time both sides. A doubt gets up to three times as many [24]")
      ->check(CLI::Range(7, 500));
  AddThreshold(command, "time", thresholds.time);
  AddThreshold(command, "memory", thresholds.memory);
}

}  // namespace eulerank::bench
