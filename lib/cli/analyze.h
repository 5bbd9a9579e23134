// What `cut`, `draw` and the subcommands of `analyze` share.
#pragma once

#include <CLI/CLI.hpp>
#include <functional>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "cli/analysis_steps.h"
#include "cli/analyze_progress.h"
#include "cli/commands.h"
#include "cli/table.h"
#include "eulerank/hierarchy.h"
#include "eulerank/read.h"

namespace eulerank::cli {

// One result in both of its forms, or only in the wanted one if it is large.
struct Findings {  // NOLINT(bugprone-exception-escape): the JSON destructor may allocate
  nlohmann::ordered_json json;
  std::vector<Table> tables;
  std::string text = {};  // printed as it stands, after the tables
};

struct AnalysisInput {
  std::string graph;
  ReadOptions read;  // its thread count is also the solver's
  bool wants_json = false;
  AnalysisProgress* progress = nullptr;  // while the analysis runs
};

// These three tell of their progress. The second refuses a graph without edges.
absl::StatusOr<NamedGraph> LoadAnyGraph(const AnalysisInput& input, const std::string& path);
absl::StatusOr<NamedGraph> LoadForAnalysis(const AnalysisInput& input, const std::string& path);
absl::StatusOr<ExactAndGreedy> RankForAnalysis(const AnalysisInput& input, const Graph& graph,
                                               const std::string& what,
                                               std::uint32_t max_levels = 0);

// Gives `command` the options common to all, and prints what `analyze` finds.
void OnAnalysis(CLI::App& command,
                std::function<absl::StatusOr<Findings>(const AnalysisInput&)> analyze,
                bool takes_weights = false);

// For counts and seeds: CLI11 alone would wrap a negative number round.
CLI::Validator WholeNumberFrom(std::int64_t least);

CLI::Option* AddSeedOption(CLI::App& command, std::uint64_t& seed, const std::string& help);

// 0.123 is "12.3%".
std::string ShareText(double share);

// The least agony within 1, 2, ... levels, up to as many as `best` has. Draws it unless
// `plot_folder` is empty.
absl::Status AddAgonyByLevels(const AnalysisInput& input, const NamedGraph& named,
                              const Hierarchy& best, const std::string& plot_folder,
                              AgonyPlotter plotter, Findings& findings);

void AddBoundAnalysis(CLI::App& analyze);
void AddLevelsAnalysis(CLI::App& analyze, AgonyPlotter plotter);
void AddChanceAnalysis(CLI::App& analyze);
void AddRanksAnalysis(CLI::App& analyze);
void AddMobilityAnalysis(CLI::App& analyze);
void AddDirectionsAnalysis(CLI::App& analyze);

}  // namespace eulerank::cli
