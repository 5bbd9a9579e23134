#include "eulerank/read.h"

#include "absl/strings/str_join.h"
#include "base/arena.h"
#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/formats/table_body.h"
#include "io/read_error.h"
#include "io/read_stream.h"
#include "io/text.h"
#include "io/unpack.h"

namespace eulerank {
namespace {

// In lower case. Lines that start with '%' do not count.
std::string FirstWords(std::string_view start) {
  while (!start.empty() && (absl::ascii_isspace(start[0]) || start[0] == '%')) {
    start[0] == '%' ? void(TakeLine(start)) : start.remove_prefix(1);
  }
  return Lowered(start.substr(0, 4096));
}

Format DetectFormat(std::string_view start) {
  const std::string banner = Lowered(Trimmed(start.substr(0, 32)));
  if (banner.starts_with("%%matrixmarket") || banner.starts_with("%matrixmarket"))
    return Format::kMatrixMarket;
  const std::string text = FirstWords(start);
  const auto starts = [&](std::string_view words) { return text.starts_with(words); };
  const auto has = [&](std::string_view words) { return text.find(words) != std::string::npos; };
  if (starts("*vertices") || starts("*network")) return Format::kPajek;
  if (starts("<") && has("<graphml")) return Format::kGraphMl;
  if (starts("<") &&
      (has("<!doctype html") || has("<html") || has("<head>") || has("<body") || has("<title>"))) {
    Refuse(0,
           "this is a web page (HTML), not a graph. The download probably failed: fetch the file "
           "itself");
  }
  if (starts("<?xml") || starts("<!") || starts("<gexf")) return Format::kGraphMl;
  if (starts("version https://git-lfs"))
    Refuse(0, "this is a Git LFS pointer, not a graph. Run git lfs pull");
  const bool json = starts("{\"") || starts("[{") || starts("[[") ||
                    ((starts("{") || starts("[")) && LineEndAt(text.substr(1)) > 0);
  const std::string_view first_line = std::string_view(text).substr(0, text.find_first_of("\r\n"));
  const bool dot = (starts("digraph") || starts("graph ") || starts("strict ")) &&
                   first_line.find('{') != std::string_view::npos;
  if (json || dot)
    Refuse(0, "this is ", json ? "JSON" : "DOT",
           ", which is not read. Export the graph as an edge list, CSV or GraphML");
  return StartsLikeGml(start) ? Format::kGml : Format::kEdgeList;
}

auto ReaderOf(Format format) {
  switch (format) {
    case Format::kMatrixMarket:
      return ReadMatrixMarket;
    case Format::kPajek:
      return ReadPajek;
    case Format::kGml:
      return ReadGml;
    case Format::kGraphMl:
      return ReadGraphMl;
    default:
      return ReadEdgeTable;
  }
}

std::string Counted(std::size_t count, const char* thing) {
  return absl::StrCat(count, " ", thing, count == 1 ? "" : "s");
}

}  // namespace

NamedGraph ReadGraphFrom(Stream stream, const ReadOptions& options) {
  EdgeCollector edges;
  stream = Unpacked(std::move(stream), edges.notes);
  stream = Narrowed(std::move(stream), edges.notes);
  const auto reader = ReaderOf(options.format ? *options.format : DetectFormat(PeekLines(*stream)));
  const bool asks_for_columns = options.delimiter || options.header || options.time_filter ||
                                !options.source_column.empty() || !options.target_column.empty();
  if (asks_for_columns && reader != ReadEdgeTable) {
    Refuse(0, "options for columns, delimiter and header apply only to edge lists, CSV and TSV");
  }
  if (options.delimiter &&
      (absl::ascii_isalnum(*options.delimiter) ||
       std::string_view("\"\r\n\0", 4).find(*options.delimiter) != std::string_view::npos)) {
    Refuse(0, "a letter, digit, quote or line end cannot be the delimiter");
  }
  reader(*stream, options, edges);

  NamedGraph named = edges.Finish(options);
  const Graph& graph = named.graph;
  if (options.reverse) edges.notes.emplace_back("edges reversed");
  if (options.as_directed) edges.notes.emplace_back("rows taken as directed");
  named.summary =
      absl::StrCat(absl::StrJoin(edges.notes, ", "), "; ", graph.vertex_count(), " vertices, ",
                   graph.edge_count() == 0 ? "NO EDGES" : Counted(graph.edge_count(), "edge"), "; ",
                   Counted(graph.self_loops_dropped(), "self-loop"), " dropped, ",
                   options.keep_repeats ? "repeats kept"
                                        : Counted(graph.repeats_merged(), "repeat") + " merged");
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
