// Reads graphs from files. docs/formats.md gives the formats, the rules of detection and the
// limits.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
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

  // Sorted. Find() also knows the spellings that stored solutions may have.
  std::vector<std::pair<std::string, Vertex>> former_;

  std::optional<Vertex> FindCurrent(std::string_view name) const;
};

enum class Format {
  kEdgeList,
  kCsv,
  kTsv,
  kMatrixMarket,
  kPajek,
  kGml,
  kGraphMl,
  kMatrix,
  kSif,
  kDimacs,
  kAdjacencyList,  // this and kMetis are never chosen by content
  kMetis,
  kDot
};

// A number as it stands, or an ISO date as Unix time: 2012-06-30, 2012-06-30 18:00 or
// 2012-06-30T18:00:00+02:00. A date without an offset is in UTC.
std::optional<double> ParseTime(std::string_view text);

// Keeps the rows whose time, by ParseTime(), is at most `until`: a snapshot of a timed list.
struct TimeFilter {
  int column = 3;  // from 1; 0 to recognise it by the header or its values
  double until = 0;
  std::string column_name = {};  // in the header; if given, it counts instead of `column`
};

enum class Draws { kSkip, kMutual };  // left out, or an edge each way
enum class DecimalMark { kPoint, kComma };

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

  std::string name_attribute = {};  // GML, GraphML and DOT: name the vertices by this attribute
  bool skip_missing = false;        // tables: leave out the rows that lack a source or a target

  // Give each edge the format's own value as its weight. Repeats then add up.
  bool weighted = false;
  std::string weight_column = {};  // the same, from this column or attribute

  // Either makes each row of a table a game between its source and its target. A game is an edge of
  // weight 1 from its loser to its winner, or with `keep_repeats` an edge without a weight.
  std::string winner_column = {};
  std::vector<std::string> score_columns = {};  // the source's and the target's
  std::optional<Draws> draws = {};              // kSkip if unset

  std::optional<DecimalMark> decimal_mark = {};  // the other mark then separates thousands
  std::string sheet = {};                        // of a workbook: a name, or a number from 1

  // The columns that count the source's wins and the target's. Each count is so many games.
  std::vector<std::string> win_columns = {};

  // The values in `winner_column` that mean a win for the source, one for the target, and perhaps a
  // draw. No other value is then understood.
  std::vector<std::string> winner_codes = {};
};

// A graph's weights are whole numbers: the file's, times 10^decimals.
struct WeightUnit {
  int decimals = 0;

  // Above 0 if the weights had to be rounded: how far the least agony can be off, in the file's
  // units.
  double agony_error = 0;

  std::uint64_t zeros = 0;  // edges left out, as their weight is 0 or was rounded to 0

  // A weight or an agony in the file's units, exactly: "12" or "0.25".
  std::string Text(std::uint64_t amount) const;
  double Value(double amount) const;
};

struct NamedGraph {
  Graph graph;
  VertexNames names;
  std::string summary;  // one line: what was done, then warnings of what may not be meant
  WeightUnit unit = {};
  std::vector<std::string> warnings = {};  // those of the summary, a sentence each
  bool has_ignored_weights = false;        // the file has weights, and was read without
};

// The file may be compressed or an archive; "-" is standard input. Every error names the file, and
// where it can the line and a remedy. NotFound, PermissionDenied: the file cannot be opened.
// InvalidArgument: it is damaged, malformed, ambiguous or undirected. ResourceExhausted: it is past
// a limit, or memory ran out.
absl::StatusOr<NamedGraph> ReadGraph(const std::filesystem::path& path,
                                     const ReadOptions& options = {});

}  // namespace eulerank
