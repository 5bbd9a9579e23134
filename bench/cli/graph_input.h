// How every subcommand reads a graph.
#pragma once

#include <CLI/CLI.hpp>
#include <string>

#include "absl/status/statusor.h"
#include "eulerank/read.h"

namespace eulerank::bench {

// --format, --delimiter, --header, --no-header, --source, --target, --reverse, --keep-repeats and
// --as-directed. `options` must outlive the parsing.
void AddReadOptions(CLI::App& command, ReadOptions& options);

// ReadGraph(), with its summary on standard error.
absl::StatusOr<NamedGraph> LoadGraph(const std::string& path, const ReadOptions& options);

}  // namespace eulerank::bench
