#pragma once

#include "absl/status/status.h"
#include "experiment/store.h"

namespace eulerank::bench {

// WriteReport(), with a summary on standard output.
absl::Status WriteAndShowReport(const Records& records, const std::filesystem::path& run_dir);

}  // namespace eulerank::bench
