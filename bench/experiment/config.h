// A YAML experiment, checked and expanded into jobs. docs/experiments.md lists the keys.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "experiment/dataset_config.h"
#include "experiment/job.h"

namespace eulerank::bench {

// An experiment as its config has it.
struct WrittenExperiment {
  std::vector<YamlValue> maps;  // its defaults, and then its own keys
  std::vector<NamedDataset> datasets;
  bool takes_seeds = true;  // not if those of its defaults are meant for other experiments
};

struct Config {
  std::vector<Job> jobs;  // each cell once, graph by graph within an experiment
  std::vector<std::string> sbatch_options;
  std::vector<std::string> notes;  // for the user: what the config names but leaves without effect
  std::vector<Job> filtered_out;   // the jobs that a run's filter took out of `jobs`

  // The config's files and the run's folder. A change to them is none to a solver beside them.
  std::vector<std::filesystem::path> not_sources;

  // Of all its files. A solver comes with the folder that it runs in.
  std::vector<std::pair<YamlValue, std::filesystem::path>> solvers;
  std::vector<WrittenExperiment> experiments;
};

// A file that does not exist is looked for among the configs that ship with the program.
absl::StatusOr<Config> LoadConfig(const std::filesystem::path& file,
                                  const std::filesystem::path& data_dir);

}  // namespace eulerank::bench
