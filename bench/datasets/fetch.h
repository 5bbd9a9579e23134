#pragma once

#include "datasets/manifest.h"

namespace eulerank::bench {

// Downloads those of the entries' files that are not in `data_dir`, from `mirror` (the address of a
// folder) if that is not empty, and says on standard error how each went. A file gets its name only
// once it reads as a graph with the manifest's counts. True if all are there and whole.
bool FetchDatasets(const Manifest& entries, const std::filesystem::path& data_dir,
                   const std::string& mirror);

}  // namespace eulerank::bench
