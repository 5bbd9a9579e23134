// A libFuzzer target, built once for each parser. scripts/fuzz.sh runs them.
//
// Whatever the input, a reader must refuse it or give a graph whose names survive being written and
// read again.
#include <cstdlib>

#include "base/arena.h"
#include "io/read_error.h"
#include "io/read_stream.h"
#include "io/tsv_writer.h"

#ifndef FUZZED_FORMAT
#define FUZZED_FORMAT std::nullopt  // recognised by content: mostly edge lists and CSV
#endif

namespace eulerank {
namespace {

void ExpectToReadBack(const NamedGraph& read) {
  std::string text;
  const auto append = [&](std::string_view more) {
    text += more;
    return absl::OkStatus();
  };
  TsvWriter(read.graph, read.names).WriteEdges([](EdgeId) { return true; }, append).IgnoreError();
  const NamedGraph again = ReadGraphFrom(OpenMemory(text), {.keep_repeats = true});
  const std::vector<Edge> before = read.graph.Edges();
  const auto same = [&](const Edge& a, const Edge& b) {
    return read.names[a.source] == again.names[b.source] &&
           read.names[a.target] == again.names[b.target];
  };
  if (!std::ranges::equal(before, again.graph.Edges(), same)) std::abort();
}

void Fuzz(std::string_view bytes) {
  constexpr Vertex kMostVerticesToWrite = 10'000;
  ReadOptions options{.format = FUZZED_FORMAT};
  options.as_directed = options.keep_repeats = bytes.size() % 2 == 0;
  const auto read = CatchReadErrors("fuzz", [&]() -> absl::StatusOr<NamedGraph> {
    return ReadGraphFrom(OpenMemory(bytes), options);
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
