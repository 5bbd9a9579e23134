// A libFuzzer target, built once for each parser. scripts/fuzz.sh runs them.
//
// Whatever the input, a reader must refuse it or give a graph whose names survive being written and
// read again.
#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <cstdlib>

#include "base/arena.h"
#include "io/options.h"
#include "io/read_error.h"
#include "io/reading.h"
#include "io/text.h"
#include "io/tsv_writer.h"

#ifndef FUZZED_FORMAT
#define FUZZED_FORMAT "EdgeList"
#endif

namespace eulerank {
namespace {

constexpr std::string_view kTarget = FUZZED_FORMAT;

// None for EdgeList and Workbook, which go through all of the recognition.
std::optional<Format> FuzzedFormat(std::size_t size) {
  constexpr std::array kLineFormats = {Format::kSif, Format::kDimacs, Format::kAdjacencyList,
                                       Format::kMetis};
  if (kTarget == "Lines") return kLineFormats.at(size / 2 % kLineFormats.size());
  ReadOptions named;
  ReadOptionTable()[0]
      .Set(named, kTarget == "MatrixMarket" ? "mtx" : Lowered(kTarget))
      .IgnoreError();
  return named.format;
}

// A line of `text` is a part, so that mutations reach the XML and not just the zip's checksums.
std::string WorkbookOfLines(std::string_view text) {
  std::string bytes(text.size() + 4096, '\0');
  std::size_t size = 0;
  archive* zip = archive_write_new();
  archive_write_set_format_zip(zip);
  archive_write_zip_set_compression_store(zip);
  archive_write_set_bytes_in_last_block(zip, 1);
  archive_write_open_memory(zip, bytes.data(), bytes.size(), &size);
  for (const char* name :
       {"xl/workbook.xml", "xl/styles.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml",
        "xl/worksheets/sheet2.xml", "xl/_rels/workbook.xml.rels",
        "xl/worksheets/_rels/sheet1.xml.rels", "xl/tables/table1.xml"}) {
    const std::string_view part = TakeLine(text);
    archive_entry* entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, std::ssize(part));
    archive_write_header(zip, entry);
    archive_write_data(zip, part.data(), part.size());
    archive_entry_free(entry);
  }
  archive_write_free(zip);
  bytes.resize(size);
  return bytes;
}

// A table is asked about where its names, though valid in other formats, look like an accident.
bool AsksAboutNames(const ReadError& error) {
  return std::ranges::any_of(
      std::array{"lacks a vertex", "spelt in two ways", "names several targets"},
      [&](const char* words) { return error.problem.Text().find(words) != std::string::npos; });
}

void ExpectToReadBack(const NamedGraph& read) try {
  std::string text;
  const auto weight = [&](EdgeId e) { return read.graph.weight(e); };
  TsvWriter(read.graph, read.names).WriteEdges(weight, read.unit, [&](auto more) { text += more; });
  const NamedGraph again =
      ReadStream(OpenString(text), {.keep_repeats = true, .weighted = read.graph.weighted()}).named;
  const std::vector<Edge> before = read.graph.Edges();
  const auto same = [&](const Edge& a, const Edge& b) {
    return read.names[a.source] == again.names[b.source] &&
           read.names[a.target] == again.names[b.target];
  };
  if (!std::ranges::equal(before, again.graph.Edges(), same)) std::abort();
  for (EdgeId e = 0; e < before.size(); ++e) {
    if (read.unit.Text(weight(e)) != again.unit.Text(again.graph.weight(e))) std::abort();
  }
} catch (const ReadError& error) {
  if (!AsksAboutNames(error)) throw;
}

void Fuzz(std::string_view bytes) {
  constexpr Vertex kMostVerticesToWrite = 10'000;
  ReadOptions options{.format = FuzzedFormat(bytes.size())};
  options.as_directed = options.keep_repeats = bytes.size() % 2 == 0;
  options.skip_missing = bytes.size() % 3 == 0;
  options.weighted = bytes.size() % 11 < 3;
  if (!options.format && bytes.size() % 7 == 0) options.time_filter = {.column = 0, .until = 1e9};
  if (bytes.size() % 13 < 4) options.decimal_mark = static_cast<DecimalMark>(bytes.size() % 13 % 2);
  if (!options.format && bytes.size() % 17 < 2) options.winner_column = "3";
  if (!options.format && bytes.size() % 17 == 2) options.score_columns = {"3", "4"};
  if (!options.format && bytes.size() % 34 == 0) options.winner_codes = {"1", "b", ""};
  if (!options.format && bytes.size() % 34 == 3) options.win_columns = {"3", "4"};
  if (!options.format && bytes.size() % 17 == 1) options.draws = Draws::kMutual;
  if (kTarget == "Workbook" && bytes.size() % 5 == 0) options.sheet = "2";
  if (IsOneOf(kTarget, {"Gml", "GraphMl", "Dot"}) && bytes.size() % 5 == 0)
    options.name_attribute = "label";
  const auto read = CatchReadErrors("fuzz", [&]() -> absl::StatusOr<NamedGraph> {
    return ReadStream(kTarget == "Workbook" ? OpenString(WorkbookOfLines(bytes))
                                            : OpenString(std::string(bytes)),
                      options)
        .named;
  });
  if (read.ok() && read->graph.vertex_count() < kMostVerticesToWrite) ExpectToReadBack(*read);
}

}  // namespace
}  // namespace eulerank

// NOLINTNEXTLINE(bugprone-exception-escape): an exception that gets here is a finding
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static tbb::task_arena arena(1);
  arena.execute([&] { eulerank::Fuzz({data, size}); });
  return 0;
}
