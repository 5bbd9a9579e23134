// All that is needed to run one cell, here or on another machine.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "datasets/manifest.h"
#include "eulerank/generate.h"
#include "eulerank/read.h"
#include "experiment/record.h"
#include "io/options.h"

namespace eulerank::bench {

// Where a graph comes from: a generator if that has a kind, else a file.
struct Dataset {
  GeneratorSpec generator;
  std::string file;    // absolute
  std::string absent;  // why the file is not to be had; empty if it is
  bool of_manifest = false;
  ExpectedCounts expected;

  ReadOptions reading;

  // For mobility: the two snapshots of a list with times.
  int time_column = 3;
  std::string time_column_name;  // if given, it counts instead
  std::vector<double> cutoffs;

  std::string manifest_name;                 // if it is of the manifest
  bool count_repeats = false;                // an edge's weight is its number of rows
  std::optional<std::uint64_t> weight_seed;  // its weights are drawn
  std::uint32_t max_levels = 0;

  bool weighted() const;
  bool synthetic() const { return !generator.kind.empty(); }
  ReadOptions snapshot_options(double until) const;
};

// A limit of 0 is none.
struct Limits {
  int repetitions = 1;
  double repeat_within_seconds = 0;  // no further repetition starts after this much timed work
  double time_limit_seconds = 0;     // for each repetition
  std::uint64_t memory_limit_bytes = 0;
  bool skip_after_timeout = false;  // of a smaller sample of the same sweep

  // Whether a further repetition starts, after those that took `seconds`.
  bool AllowAnotherAfter(const std::vector<double>& seconds) const;

  // The limit on the run that counts instructions, which is many times slower.
  double CountingSeconds() const;

  // The messages of a cell that they stopped.
  std::string OverTime() const;
  std::string OverMemory() const;
};

struct Revision {
  std::string repository;
  std::string commit;    // empty: the working tree
  std::string checkout;  // its parent's name tells the commit, and how it is built
};

// In a command, it stands for the config's folder in the working tree, even at a revision.
inline constexpr const char* kConfigDir = "{config_dir}";

// A program from the config's `solvers`.
struct SolverCommand {
  std::vector<std::string> words;  // with {graph}, {out} and the like still in them
  std::string directory;           // in which it runs: the config's, or its place in the checkout
  std::vector<std::string> files;  // the program and its script, where they are not from PATH
  std::string fingerprint;         // of those files
  std::string sources;             // a fingerprint of its repository's files
  std::string config_dir;
  std::string config_name;
  std::vector<std::string> build;
  std::string build_failure;  // its output, if it has failed
  Revision revision;

  std::string WithConfigDir(const std::string& word) const;

  // With {config_dir} filled in, and a program that is in `directory` named as such.
  std::vector<std::string> ToRun(std::vector<std::string> command) const;
};

struct Job {
  Dataset dataset;
  Limits limits;

  // The cell's record so far: everything that is known before it runs.
  Record record;

  SolverCommand command;  // if `record.command`
  bool count_instructions = false;
  bool skip_counting = false;  // in this run of it, since another has counted them
  bool afresh = false;         // it does not go on from the repetitions of an earlier record
};

}  // namespace eulerank::bench
