// One item of a config's `datasets`.
#pragma once

#include <optional>
#include <vector>

#include "datasets/manifest.h"
#include "experiment/job.h"
#include "support/yaml_value.h"

namespace eulerank::bench {

struct NamedDataset {
  std::string name;
  Dataset dataset;
  bool takes_seeds = false;          // it is generated, and has no seed of its own
  std::optional<YamlValue> written;  // its item in the config
};

// One graph, or one for each file that a pattern matches. Throws YamlError.
std::vector<NamedDataset> ReadDatasetItem(const YamlValue& item, const Manifest& manifest,
                                          const std::filesystem::path& data_dir);

}  // namespace eulerank::bench
