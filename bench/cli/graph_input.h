// How every subcommand reads a graph.
#pragma once

#include <CLI/CLI.hpp>
#include <string>

#include "absl/status/statusor.h"
#include "eulerank/read.h"

namespace eulerank::bench {

// The input options of docs/formats.md. `options` must outlive the parsing.
void AddReadOptions(CLI::App& command, ReadOptions& options);

// --max-levels, from 1; without it `max_levels` stays 0.
void AddMaxLevelsOption(CLI::App& command, std::uint32_t& max_levels,
                        const std::string& help = "Rank into at most K levels");

// ReadGraph(), with its summary on standard error.
absl::StatusOr<NamedGraph> LoadGraph(const std::string& path, const ReadOptions& options);

}  // namespace eulerank::bench
