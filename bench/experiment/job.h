// All that is needed to run one cell, here or on another machine.
#pragma once

#include <string>
#include <vector>

#include "eulerank/read.h"
#include "experiment/record.h"
#include "graph/generate.h"

namespace eulerank::bench {

// Where a graph comes from: a generator if that has a kind, else a file.
struct Dataset {
  GeneratorSpec generator;
  std::string file;    // absolute
  std::string absent;  // why the file is not to be had; empty if it is

  bool reverse = false;
  bool keep_repeats = false;
  bool as_directed = false;
  std::string source_column;
  std::string target_column;

  // For mobility: the two snapshots of a list with times.
  int time_column = 3;
  std::vector<double> cutoffs;

  bool synthetic() const { return !generator.kind.empty(); }

  ReadOptions read_options() const {
    return {.source_column = source_column,
            .target_column = target_column,
            .reverse = reverse,
            .keep_repeats = keep_repeats,
            .as_directed = as_directed};
  }
};

// A limit of 0 is none.
struct Limits {
  int repetitions = 1;
  double repeat_within_seconds = 0;  // no further repetition starts after this much timed work
  double time_limit_seconds = 0;     // for each repetition
  std::uint64_t memory_limit_bytes = 0;
};

struct Job {
  Dataset dataset;
  Limits limits;

  // The cell's record so far: everything that is known before it runs.
  Record record;
};

}  // namespace eulerank::bench
