#include "eulerank/read.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_join.h"
#include "base/arena.h"
#include "base/counted.h"
#include "graph/weights.h"
#include "io/encoding.h"
#include "io/foreign.h"
#include "io/formats/formats.h"
#include "io/read_error.h"
#include "io/read_stream.h"
#include "io/text.h"
#include "io/unpack.h"
#include "io/workbook.h"

namespace eulerank {
namespace {

// None for a table.
std::optional<Format> DetectFormat(std::string_view start) {
  const std::string banner = Lowered(Trimmed(start.substr(0, 32)));
  if (banner.starts_with("%%matrixmarket") || banner.starts_with("%matrixmarket"))
    return Format::kMatrixMarket;
  const std::string text = FirstWords(start);
  const auto starts = [&](std::string_view words) { return text.starts_with(words); };
  const auto has = [&](std::string_view words) { return text.find(words) != std::string::npos; };
  if (starts("*vertices") || starts("*network") ||
      (starts("*") && (has("\n*vertices") || has("\r*vertices"))))
    return Format::kPajek;
  if (starts("<") && has("<graphml")) return Format::kGraphMl;
  RefuseForeignText(start);
  if (starts("<?xml") || starts("<!")) return Format::kGraphMl;
  if (StartsLikeDimacs(start)) return Format::kDimacs;
  return StartsLikeGml(start) ? std::optional(Format::kGml) : std::nullopt;
}

auto ReaderOf(std::optional<Format> format) {
  switch (format.value_or(Format::kEdgeList)) {
    case Format::kMatrixMarket:
      return ReadMatrixMarket;
    case Format::kPajek:
      return ReadPajek;
    case Format::kGml:
      return ReadGml;
    case Format::kGraphMl:
      return ReadGraphMl;
    case Format::kMatrix:
      return ReadAdjacencyMatrix;
    case Format::kSif:
      return ReadSif;
    case Format::kDimacs:
      return ReadDimacs;
    case Format::kAdjacencyList:
      return ReadAdjacencyList;
    case Format::kMetis:
      return ReadMetis;
    default:
      return ReadTable;
  }
}

// An option that would do nothing is a mistake.
void CheckOptionsApply(std::optional<Format> format, const ReadOptions& options) {
  const bool table = ReaderOf(format) == ReadTable;
  const bool delimited = table || format == Format::kMatrix || format == Format::kSif ||
                         format == Format::kAdjacencyList;
  const bool asks_for_columns = options.header || options.time_filter ||
                                !options.source_column.empty() || !options.target_column.empty();
  if ((asks_for_columns && !table) || (options.delimiter && !delimited))
    Refuse(0, "options for columns, delimiter and header apply only to edge lists, CSV and TSV");
  if (!options.name_attribute.empty() && format != Format::kGml && format != Format::kGraphMl)
    Refuse(0, "--names applies only to GML and GraphML");
  if (!options.weight_column.empty() && !table && format != Format::kGml &&
      format != Format::kGraphMl)
    Refuse(0, "--weight names a column or an attribute, and this format has none: pass --weighted");
  if (options.delimiter &&
      (absl::ascii_isalnum(*options.delimiter) ||
       std::string_view("\"\r\n\0", 4).find(*options.delimiter) != std::string_view::npos)) {
    Refuse(0, "a letter, digit, quote or line end cannot be the delimiter");
  }
}

std::string RepeatsInWords(const NamedGraph& named, const ReadOptions& options) {
  const std::string repeats = Counted(named.graph.repeats_merged(), "repeat");
  if (!named.graph.weighted()) return options.keep_repeats ? "repeats kept" : repeats + " merged";
  return repeats + " added up; total weight " + named.unit.Text(TotalWeight(named.graph));
}

std::string Summary(const NamedGraph& named, const ReadOptions& options,
                    const EdgeCollector& edges) {
  const Graph& graph = named.graph;
  std::string summary =
      absl::StrCat(absl::StrJoin(edges.notes, ", "), "; ", graph.vertex_count(), " vertices, ",
                   graph.edge_count() == 0 ? "NO EDGES" : Counted(graph.edge_count(), "edge"), "; ",
                   Counted(graph.self_loops_dropped(), "self-loop"), " dropped, ",
                   RepeatsInWords(named, options));
  for (const std::string& warning : named.warnings) absl::StrAppend(&summary, ". ", warning);
  return summary;
}

}  // namespace

Stream OpenText(Stream stream, ReadOptions& options, std::vector<std::string>& notes) {
  stream = Unpacked(std::move(stream), notes);
  if (!StartsLikeWorkbook(stream->Peek(512))) return Narrowed(std::move(stream), notes);
  notes.emplace_back("from a workbook");
  options.delimiter = '\t';
  return OpenString(WorkbookAsTsv(std::move(stream)));
}

NamedGraph ReadGraphFrom(Stream stream, ReadOptions options) {
  EdgeCollector edges(options.weighted || !options.weight_column.empty());
  stream = OpenText(std::move(stream), options, edges.notes);
  const std::optional<Format> format =
      options.format ? options.format : DetectFormat(PeekLines(*stream));
  CheckOptionsApply(format, options);
  ReaderOf(format)(*stream, options, edges);
  NamedGraph named = edges.Finish(options);
  named.summary = Summary(named, options, edges);
  return named;
}

absl::StatusOr<NamedGraph> ReadGraph(const std::filesystem::path& path,
                                     const ReadOptions& options) {
  return RunInArena(options.threads, [&] {
    return CatchReadErrors(path, [&]() -> absl::StatusOr<NamedGraph> {
      return ReadGraphFrom(OpenFile(path), options);
    });
  });
}

}  // namespace eulerank
