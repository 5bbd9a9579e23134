// The settings of one experiment in a config, and the cells that they span.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "experiment/dataset_config.h"
#include "experiment/job.h"
#include "support/yaml_value.h"

namespace eulerank::bench {

struct Grid {
  std::vector<NamedDataset> datasets;
  std::vector<std::string> algorithms;
  std::vector<std::string> analyses;
  std::vector<int> threads = {1};
  std::vector<std::string> samplers = {"edges"};
  std::vector<double> fractions = {1};
  std::vector<std::uint64_t> seeds = {1};
  std::vector<std::uint32_t> max_levels = {0};  // 0: no cap
  std::set<std::string> seeded;                 // the algorithms whose command has {seed}
  bool whole_graph = false;
  bool shuffle_vertices = false;
  bool count_instructions = false;  // of the built-in algorithms
  Limits limits;

  // Where the config gives them; empty for the default.
  std::string seeds_place;
  std::string samplers_place;
  std::string counting_place;
  std::string shuffling_place;

  bool samples() const;

  // Whether a sampler, a shuffle, a solver or an analysis takes the seeds.
  bool draws() const;
};

std::vector<std::string> GridKeys();

// Overwrites what the map gives, other than `datasets` and `algorithms`, whose names depend on the
// rest of the config. Throws YamlError.
void ReadGridSettings(const YamlValue& map, Grid& grid);

// The grid's datasets. Seeds that nothing else takes give a generated graph for each: "g",
// "g-seed2". Each cap on levels gives one of its own too: "g-4-levels".
std::vector<NamedDataset> GraphsOf(const Grid& grid);

// The points of the grid for one task on one graph. What draws nothing has no seed.
std::vector<Cell> CellsOfTask(const Grid& grid, const std::string& dataset,
                              const std::string& task);

}  // namespace eulerank::bench
