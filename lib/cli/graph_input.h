// How every subcommand reads a graph, and lists of its vertices.
#pragma once

#include <CLI/CLI.hpp>
#include <string>

#include "absl/status/statusor.h"
#include "eulerank/read.h"
#include "io/vertex_list.h"
#include "questions/question.h"

namespace eulerank::cli {

// The input options of docs/formats.md. `options` must outlive the parsing.
void AddReadOptions(CLI::App& command, ReadOptions& options);

// --max-levels, from 1; without it `max_levels` stays 0.
void AddMaxLevelsOption(CLI::App& command, std::uint32_t& max_levels,
                        const std::string& help = "Rank into at most K levels");

// ReadGraph(), with its summary on standard error.
absl::StatusOr<NamedGraph> LoadGraph(const std::string& path, const ReadOptions& options);

// ReadVertexList(). The header, the columns and the names that the graph lacks are reported on
// standard error. InvalidArgument: no row is known.
absl::StatusOr<std::vector<ListedRow>> LoadVertexList(const std::string& path, std::size_t width,
                                                      const VertexNames& names,
                                                      bool may_be_empty = false);

// None for an empty path. Rows that name no edge of the graph are left to the cut to report.
absl::StatusOr<std::vector<ListedRow>> LoadEdgesToIgnore(const std::string& path,
                                                         const VertexNames& names);

// Row after row, with kUnknownVertex throughout a row that has an unknown name.
Vertices VerticesIn(const std::vector<ListedRow>& rows);

}  // namespace eulerank::cli
