#pragma once

#include "datasets/manifest.h"

namespace eulerank::bench {

// Downloads the entry's file into `data_dir`, from `mirror` (the address of a folder) if that is
// not empty. The file gets its name only once it reads as a graph with the manifest's counts.
absl::Status FetchDataset(const ManifestEntry& entry, const std::filesystem::path& data_dir,
                          const std::string& mirror);

}  // namespace eulerank::bench
