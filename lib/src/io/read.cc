#include "eulerank/read.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_join.h"
#include "base/arena.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "graph/weights.h"
#include "io/atomic_file.h"
#include "io/formats/formats.h"
#include "io/options.h"
#include "io/reading.h"
#include "io/unpack.h"

namespace eulerank {
namespace {

auto ReaderOf(std::optional<Format> format) {
  // In the order of the enum.
  constexpr std::array kReaders = {ReadTable, ReadTable,  ReadTable,         ReadMatrixMarket,
                                   ReadPajek, ReadGml,    ReadGraphMl,       ReadAdjacencyMatrix,
                                   ReadSif,   ReadDimacs, ReadAdjacencyList, ReadMetis,
                                   ReadDot};
  return kReaders.at(static_cast<std::size_t>(format.value_or(Format::kEdgeList)));
}

// An option that would do nothing is a mistake.
void CheckOptionsApply(std::optional<Format> format, const ReadOptions& options) {
  for (const ReadOption& option : ReadOptionTable()) {
    const std::vector<Format>& formats = option.scope.formats;
    if (option.IsSet(options) && !formats.empty() &&
        std::ranges::count(formats, format.value_or(Format::kEdgeList)) == 0)
      Refuse(0, option.Mentioned(), " applies only to ", option.scope.in_words);
  }
  if (options.time_filter && ReaderOf(format) != ReadTable)
    Refuse(0, "only edge lists, CSV and TSV have a column of times");
  const char delimiter = options.delimiter.value_or(',');
  if (absl::ascii_isalnum(delimiter) || IsOneOf({&delimiter, 1}, {"\"", "\r", "\n", {"\0", 1}}))
    Refuse(0, "a letter, digit, quote or line end cannot be the delimiter");
}

std::string RepeatsInWords(const NamedGraph& named, const ReadOptions& options) {
  const std::string repeats = Counted(named.graph.repeats_merged(), "repeat");
  if (!named.graph.weighted()) return options.keep_repeats ? "repeats kept" : repeats + " merged";
  return repeats + " added up; total weight " + named.unit.Text(TotalWeight(named.graph));
}

// Many is a tenth of the rows.
void WarnOfManyRepeats(const Graph& graph, Remarks& remarks) {
  const std::uint64_t repeats = graph.repeats_merged();
  if (graph.weighted() || repeats == 0 || 9 * repeats < graph.edge_count()) return;
  remarks.Warn(Cause::kMergedRepeats, "Merging leaves ", graph.edge_count(), " of ",
               graph.edge_count() + repeats,
               " edges: to count each, as for a log of contests, pass ",
               Option::On("keep_repeats"));
}

std::string Summary(const NamedGraph& named, const ReadOptions& options, const EdgeCollector& edges,
                    Spelling spell) {
  const Graph& graph = named.graph;
  std::string summary =
      absl::StrCat(absl::StrJoin(edges.notes, ", "), "; ", graph.vertex_count(), " vertices, ",
                   graph.edge_count() == 0 ? "NO EDGES" : Counted(graph.edge_count(), "edge"),
                   edges.first_edges.empty() ? "" : " (" + edges.first_edges + ")", "; ",
                   Counted(graph.self_loops_dropped(), "self-loop"), " dropped, ",
                   RepeatsInWords(named, options));
  for (const std::string& warning : named.warnings) absl::StrAppend(&summary, ". ", warning);
  if (edges.tip) absl::StrAppend(&summary, ". ", edges.tip->Text(spell));
  return summary;
}

}  // namespace

ReadResult ReadStream(Stream stream, ReadOptions options, Spelling spell) {
  EdgeCollector edges(GivesWeights(options), options.decimal_mark);
  stream = OpenText(std::move(stream), options, edges);
  const std::optional<Format> format =
      options.format ? options.format : DetectFormat(PeekLines(*stream));
  CheckOptionsApply(format, options);
  ReaderOf(format)(*stream, options, edges);
  NamedGraph named = edges.Finish(options);
  WarnOfManyRepeats(named.graph, edges);
  for (const Message& warning : edges.warnings) named.warnings.push_back(warning.Text(spell));
  named.summary = Summary(named, options, edges, spell);
  return {std::move(named), std::move(edges.warnings)};
}

absl::StatusOr<ReadResult> ReadFile(const std::filesystem::path& path, const ReadOptions& options,
                                    Spelling spell) {
  NoteInput(path);
  return RunInArena(options.threads, [&] {
    return CatchReadErrors(path, [&]() -> absl::StatusOr<ReadResult> {
      return ReadStream(OpenFile(path), options, spell);
    });
  });
}

absl::StatusOr<NamedGraph> ReadGraph(const std::filesystem::path& path,
                                     const ReadOptions& options) {
  ASSIGN_OR_RETURN(ReadResult reading, ReadFile(path, options, AsKey));
  return std::move(reading.named);
}

}  // namespace eulerank
