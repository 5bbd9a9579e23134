// What a run stores about one cell. Reports are pure functions of these.
#pragma once

#include <compare>
#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace eulerank::bench {

// One point of an experiment's grid.
struct Cell {
  std::string dataset;
  std::string task;  // an algorithm, a peer or an analysis
  bool whole_graph = false;
  int threads = 1;
  std::string sampler;     // "edges", "vertices" or "walk"; empty when the graph is used whole
  double fraction = 1;     // a sweep's 100% point is the unsampled cell
  std::uint64_t seed = 0;  // 0 when nothing is drawn

  friend auto operator<=>(const Cell&, const Cell&) = default;
};

enum class Outcome { kDone, kTimedOut, kFailed, kDatasetMissing };

// Where and by what a record was made.
struct Provenance {
  std::string commit;
  std::string build_id;  // changes whenever the program does
  std::string compiler;
  std::string flags;
  std::string cpu;
  int cores = 0;
  std::uint64_t memory_bytes = 0;
  std::string command;
  std::string date;  // ISO 8601, UTC
};

// The graph that the cell ran on, after sampling. Known for timed-out cells too.
struct GraphFacts {
  std::string fingerprint;
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t largest_component_vertices = 0;
  std::uint64_t largest_component_edges = 0;
};

struct Record {
  Cell cell;
  Outcome outcome = Outcome::kDone;
  std::string message;  // why it is not done
  Provenance provenance;
  bool synthetic = false;
  GraphFacts graph;
  double time_limit_seconds = 0;
  std::uint64_t peak_memory_bytes = 0;
  bool certified = false;

  // Wall time, one value a repetition: "solve", and the phases that the task has of "components",
  // "greedy", "cycle_moving" and "refine".
  std::map<std::string, std::vector<double>> seconds;

  // Results that do not vary between runs. Solvers give "eulerian_edges", "eulerian_vertices" and,
  // where they apply, "edges_scanned", "iterations", "greedy_edges", "l_max" and "agony_levels".
  std::map<std::string, double> counters;

  // Lists of such results: "pn_paths" by length.
  std::map<std::string, std::vector<double>> series;
};

// The records of a run's folder, ordered by cell.
absl::StatusOr<std::vector<Record>> LoadRecords(const std::filesystem::path& run_dir);

}  // namespace eulerank::bench
