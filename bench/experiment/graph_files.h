// The files that a path in a config's `datasets` stands for, and their graphs' names.
#pragma once

#include <vector>

#include "experiment/dataset_config.h"

namespace eulerank::bench {

// A path that does not exist is a shell's pattern. If that matches nothing, there is one graph,
// which is absent. Throws YamlError.
std::vector<NamedDataset> GraphFiles(const YamlValue& path, const Manifest& manifest);

}  // namespace eulerank::bench
