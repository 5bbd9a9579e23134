// A run's config.yaml: the config as it ran, in one file that runs wherever the folder is taken.
#pragma once

#include <filesystem>

#include "experiment/run.h"

namespace eulerank::bench {

// If `with_graphs`, it copies the user's graph files into the folder's graphs/, other than very
// large ones. A config.yaml of the user's is left alone.
absl::Status KeepConfig(const Config& config, const RunOptions& options, bool with_graphs);

// A record has its solver's position from when it was measured. This gives it today's, if the
// folder has a config.
void RenewPositions(const std::filesystem::path& run_dir, Records& records);

}  // namespace eulerank::bench
