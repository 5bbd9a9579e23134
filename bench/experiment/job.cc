#include "experiment/job.h"

#include <filesystem>
#include <numeric>

#include "absl/strings/match.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "shapes/shapes.h"

namespace eulerank::bench {

bool Dataset::weighted() const {
  return GivesWeights(reading) || count_repeats || weight_seed ||
         shapes::HasWeights(generator.kind);
}

ReadOptions Dataset::snapshot_options(double until) const {
  ReadOptions options = reading;
  options.time_filter = {time_column, until, time_column_name};
  options.keep_repeats |= count_repeats;  // parallel edges rank as their count does
  return options;
}

bool Limits::AllowAnotherAfter(const std::vector<double>& seconds) const {
  return std::ssize(seconds) < repetitions &&
         (repeat_within_seconds == 0 ||
          std::reduce(seconds.begin(), seconds.end()) < repeat_within_seconds);
}

double Limits::CountingSeconds() const {
  return time_limit_seconds > 0 ? 60 + 100 * time_limit_seconds : 0;
}

std::string Limits::OverTime() const {
  return absl::StrFormat("over the limit of %g s", time_limit_seconds);
}

std::string Limits::OverMemory() const {
  return absl::StrFormat("over the memory limit of %d MB", memory_limit_bytes >> 20);
}

std::string SolverCommand::WithConfigDir(const std::string& word) const {
  return absl::StrReplaceAll(word, {{kConfigDir, config_dir}});
}

std::vector<std::string> SolverCommand::ToRun(std::vector<std::string> command) const {
  for (std::string& word : command) word = WithConfigDir(word);
  std::error_code not_a_name;
  if (!absl::StrContains(command[0], '/') &&
      is_regular_file(std::filesystem::path(directory) / command[0], not_a_name))
    command[0] = "./" + command[0];
  return command;
}

}  // namespace eulerank::bench
