// Reads graphs from files. docs/formats.md gives the formats, the rules of detection and the
// limits.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank {

// The input's own names for the vertices, in UTF-8.
//
// Vertices are numbered in the order of their names: plain integers by value, then all other names
// ("007" is one) by their bytes. So neither the format nor the order of its rows changes a graph.
class VertexNames {
 public:
  // Names every vertex by its own number.
  VertexNames() = default;

  std::string operator[](Vertex v) const;
  std::optional<Vertex> Find(std::string_view name) const;

 private:
  friend class EdgeCollector;

  // The integer names: `numbers_`, or if that is empty a run that starts at `first_number_`.
  std::uint64_t number_count_ = kMaxVertices;
  std::uint64_t first_number_ = 0;
  std::vector<std::uint64_t> numbers_;
  std::vector<std::string> texts_;
};

enum class Format { kEdgeList, kCsv, kTsv, kMatrixMarket, kPajek, kGml, kGraphMl };

// Keeps the rows whose number in `column` (from 1) is at most `until`: a snapshot of a timed list.
struct TimeFilter {
  int column = 3;
  double until = 0;
};

// What is left unset is recognised from the content.
struct ReadOptions {
  std::optional<Format> format;

  // These five are for edge lists, CSV and TSV.
  std::optional<char> delimiter;  // ' ' stands for any run of spaces and tabs
  std::optional<bool> header;
  std::string source_column;  // a name in the header, or a number from 1
  std::string target_column;
  std::optional<TimeFilter> time_filter;

  bool reverse = false;       // swap source and target
  bool keep_repeats = false;  // as parallel edges; otherwise they merge into one
  bool as_directed = false;   // take the rows of an undirected graph as directed
  int threads = 0;            // 0: all cores
};

struct NamedGraph {
  Graph graph;
  VertexNames names;
  std::string summary;  // one line on what was done: format, header, self-loops, repeats, columns
};

// The file may be compressed or an archive; "-" is standard input. Every error names the file, and
// where it can the line and a remedy. NotFound, PermissionDenied: the file cannot be opened.
// InvalidArgument: it is damaged, malformed, ambiguous or undirected. ResourceExhausted: it is past
// a limit, or memory ran out.
absl::StatusOr<NamedGraph> ReadGraph(const std::filesystem::path& path,
                                     const ReadOptions& options = {});

}  // namespace eulerank
