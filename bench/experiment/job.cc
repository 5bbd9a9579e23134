#include "experiment/job.h"

#include <numeric>

#include "absl/strings/str_format.h"

namespace eulerank::bench {

ReadOptions Dataset::snapshot_options(std::size_t cutoff) const {
  ReadOptions options = reading;
  options.time_filter = {time_column, cutoffs[cutoff], time_column_name};
  return options;
}

bool Limits::AllowAnotherAfter(const std::vector<double>& seconds) const {
  return std::ssize(seconds) < repetitions &&
         (repeat_within_seconds == 0 ||
          std::reduce(seconds.begin(), seconds.end()) < repeat_within_seconds);
}

std::string Limits::OverTime() const {
  return absl::StrFormat("over the limit of %g s", time_limit_seconds);
}

std::string Limits::OverMemory() const {
  return absl::StrFormat("%s of %d MB", kOverMemoryLimit, memory_limit_bytes >> 20);
}

}  // namespace eulerank::bench
