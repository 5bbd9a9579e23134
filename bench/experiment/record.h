// What a run stores about one cell. Reports are pure functions of these.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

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
  bool shuffled = false;   // the seed numbers the vertices in another order

  // "Epinions/ds-u/whole/t1", "web-NotreDame/gr-u-r/t2/edges/0.3/seed7"
  std::string Label() const;

  friend auto operator<=>(const Cell&, const Cell&) = default;
};

enum class Outcome { kDone, kTimedOut, kFailed, kDatasetMissing, kSkipped };

// "done", "timed out", "failed", "dataset missing", "skipped"
std::string OutcomeName(Outcome outcome);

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

// The graph that the cell ran on, after sampling and before shuffling. Known for timed-out cells
// too.
struct GraphFacts {
  std::string fingerprint;
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t largest_component_vertices = 0;
  std::uint64_t largest_component_edges = 0;
};

enum class Better { kLower, kHigher, kNeither };

// "lower", "higher", "neither"
inline constexpr std::array kBetterNames = {"lower", "higher", "neither"};

// How a solver's owner wants one of its counters judged.
struct CounterRule {
  Better better = Better::kLower;
  std::optional<double> threshold;  // a share; without it, the gate's own
};

// As the name of a rule: the size of an approximation's answer.
inline constexpr const char* kAnswer = "answer";

// The counter that `count_instructions` adds.
inline constexpr const char* kInstructions = "instructions";

struct Record {
  Cell cell;
  Outcome outcome = Outcome::kDone;
  std::string message;  // why it is not done
  Provenance provenance;
  std::string definition;  // a fingerprint of what the config asked for, beyond the cell
  std::string source;      // a fingerprint of the graph's file, if it has one
  bool synthetic = false;
  GraphFacts graph;
  double time_limit_seconds = 0;  // 0: none
  std::uint64_t peak_memory_bytes = 0;
  bool certified = false;

  // Wall time, one value a repetition: "solve", and the phases that the task has of "components",
  // "greedy", "cycle_moving" and "refine". A command has "process", and the phases that it prints.
  std::map<std::string, std::vector<double>> seconds;

  // Results that do not vary between runs. Solvers give "eulerian_edges", "eulerian_vertices" and,
  // where they apply, "edges_scanned", "iterations", "greedy_edges", "l_max" and "agony_levels".
  std::map<std::string, double> counters;

  // Lists of such results: "pn_paths" by length.
  std::map<std::string, std::vector<double>> series;

  // The processor time of "solve", over all threads.
  std::vector<double> cpu_seconds;

  std::uint64_t memory_limit_bytes = 0;  // 0: none
  int side_by_side = 1;                  // how many cells the run did at once: --jobs
  bool command = false;                  // the task is a program from the config's `solvers`
  bool whole_process_timed = false;      // that program gave no time of its own
  bool peer = false;                     // that program counts towards the fastest peer
  bool approximate = false;              // that program does not claim the maximum
  std::string tunables;                  // GLIBC_TUNABLES in the solver's process
  std::string reading;  // the reader's summary of a file that is not the manifest's

  // With either of these, solvers also count "agony", in the file's units. It is unique, and
  // "eulerian_edges" is not. If the weights were rounded, "agony_error" bounds the effect.
  bool weighted = false;
  std::uint32_t max_levels = 0;  // 0: no cap

  // The rule by which "edges_scanned" was counted. Counts by two rules cannot be compared.
  int counting_rule = 1;

  // The counters that a command printed, with a value for each repetition. `counters` has their
  // medians.
  std::map<std::string, std::vector<double>> own_counters;
  std::string version;  // of a command: what it printed, else its commit or its fingerprint
  std::map<std::string, CounterRule> counter_rules;
  std::vector<std::string> notes;  // sentences for a command's owner, as on keys that were ignored

  // If it was measured in turn with others, the figures of each round. Records that have a round of
  // the same name were measured in it together.
  std::map<std::string, std::map<std::string, double>> rounds;

  // Of a command: its words, with its parameters filled in, and the name that all its variants
  // have.
  std::vector<std::string> command_words;
  std::map<std::string, std::string> params;
  std::string solver;
  int position = 0;  // among the variants of the config's `solvers`, from 1

  // Of a cell that timed out: its processor time over its wall time, with its loading.
  std::optional<double> cpu_share_until_stopped;

  bool plain() const { return !weighted && max_levels == 0; }
  bool done() const { return outcome == Outcome::kDone; }
};

// Rule 1 counted edges in the main loops only.
inline constexpr int kCountingRule = 2;

// The record of a cell that did not finish: it keeps no measurement that a table could show.
Record Unfinished(Record record, Outcome outcome, std::string message);

// Processor time over wall time, if the cell spent so much of its time without a processor that the
// time says little of its algorithm. Threads hide that until they share less than one processor.
std::optional<double> CpuShareIfKeptWaiting(const Record& record);

}  // namespace eulerank::bench
