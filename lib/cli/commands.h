// The subcommands that rank a graph.
#pragma once

#include <CLI/CLI.hpp>
#include <string>
#include <vector>

#include "absl/status/status.h"

namespace eulerank::cli {

// Draws the least agony within 1, 2, ... levels as agony_by_levels.svg and .pdf in the folder.
using AgonyPlotter = absl::Status (*)(const std::string& title, const std::vector<double>& agonies,
                                      const std::string& folder);

void AddSolveCommand(CLI::App& app);
void AddVerifyCommand(CLI::App& app);
void AddAnalyzeCommand(CLI::App& app, AgonyPlotter plotter);
void AddCutCommand(CLI::App& app);
void AddDrawCommand(CLI::App& app);
void AddGenerateCommand(CLI::App& app);

void AddLevelsAnalysis(CLI::App& analyze, AgonyPlotter plotter);
void AddMobilityAnalysis(CLI::App& analyze);
void AddDirectionsAnalysis(CLI::App& analyze);
void AddBoundAnalysis(CLI::App& analyze);

}  // namespace eulerank::cli
