// One item of a config's `datasets`.
#pragma once

#include "datasets/manifest.h"
#include "experiment/job.h"
#include "support/yaml_value.h"

namespace eulerank::bench {

struct NamedDataset {
  std::string name;
  Dataset dataset;
  bool takes_seeds = false;  // it is generated, and has no seed of its own
  std::string place;         // in the config
};

// Throws YamlError.
NamedDataset ReadDatasetItem(const YamlValue& item, const Manifest& manifest,
                             const std::filesystem::path& data_dir);

}  // namespace eulerank::bench
