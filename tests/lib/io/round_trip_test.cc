// Seeded graphs with awkward names, written in each format and read again.
#include <functional>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "base/random.h"
#include "eulerank/solution_files.h"
#include "io/tsv_writer.h"
#include "lib/io/reading.h"
#include "support/graphs.h"

namespace eulerank::test {
namespace {

struct Specimen {
  std::vector<std::string> names;
  std::vector<Edge> edges;

  NamedEdges Named() const {
    NamedEdges named;
    for (const auto [u, v] : edges) named.emplace(names[u], names[v]);
    return named;
  }
};

Specimen MakeSpecimen(std::uint64_t seed, const std::vector<std::string>& pieces) {
  const Graph graph = RandomGraph(seed, 12);
  Specimen specimen{.edges = graph.Edges()};
  Random random(seed);
  random.Shuffle(specimen.edges);
  while (specimen.names.size() < graph.vertex_count()) {
    std::string name = pieces.empty() ? absl::StrCat(specimen.names.size() + 1) : "";
    for (auto i = pieces.empty() ? 0 : 1 + random.Below(3); i > 0; --i)
      name += pieces[random.Below(pieces.size())];
    if (std::ranges::count(specimen.names, name) == 0) specimen.names.push_back(name);
  }
  return specimen;
}

std::vector<std::string> AwkwardPieces() {
  return {"a", "é", "日", " ", "#", "%",      ",",      ";", "\"",
          "&", "<", "=",  "0", "7", "source", "target", "[", "4294967297"};
}

void ExpectRoundTrips(const std::vector<std::string>& pieces,
                      const std::function<std::string(const Specimen&)>& write) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Specimen specimen = MakeSpecimen(seed, pieces);
    const std::string text = write(specimen);
    ASSERT_EQ(EdgesIn(text, {.keep_repeats = true, .threads = 1}), specimen.Named()) << text;
  }
}

std::string AsDelimited(const Specimen& specimen, const char* delimiter) {
  const auto quoted = [&](Vertex v) {
    return "\"" + absl::StrReplaceAll(specimen.names[v], {{"\"", "\"\""}}) + "\"";
  };
  std::string text = absl::StrCat("Target", delimiter, "Source\r\n");
  for (const auto [u, v] : specimen.edges)
    absl::StrAppend(&text, quoted(v), delimiter, quoted(u), "\r\n");
  return text;
}

std::string WithEntities(const std::string& name) {
  return absl::StrReplaceAll(name,
                             {{"&", "&amp;"}, {"\"", "&quot;"}, {"<", "&lt;"}, {"é", "&#233;"}});
}

std::string NumberedEdges(const Specimen& specimen) {
  std::string text;
  for (const auto [u, v] : specimen.edges) absl::StrAppend(&text, u + 1, " ", v + 1, "\n");
  return text;
}

TEST(RoundTrip, EdgeList) { ExpectRoundTrips({}, NumberedEdges); }

TEST(RoundTrip, CsvAndTsv) {
  for (const char* delimiter : {",", ";", "\t"}) {
    ExpectRoundTrips(AwkwardPieces(), [&](const Specimen& s) { return AsDelimited(s, delimiter); });
  }
}

TEST(RoundTrip, MatrixMarket) {
  ExpectRoundTrips({}, [](const Specimen& s) {
    return absl::StrCat("%%MatrixMarket matrix coordinate pattern general\n", s.names.size(), " ",
                        s.names.size(), " ", s.edges.size(), "\n", NumberedEdges(s));
  });
}

TEST(RoundTrip, Pajek) {
  std::vector<std::string> pieces = AwkwardPieces();
  std::erase(pieces, "\"");  // the format cannot hold one
  ExpectRoundTrips(pieces, [](const Specimen& s) {
    std::string text = absl::StrCat("*Vertices ", s.names.size(), "\n");
    for (std::size_t v = 0; v < s.names.size(); ++v)
      absl::StrAppend(&text, v + 1, " \"", s.names[v], "\"\n");
    return text + "*Arcs\n" + NumberedEdges(s);
  });
}

TEST(RoundTrip, Gml) {
  ExpectRoundTrips(AwkwardPieces(), [](const Specimen& s) {
    std::string text = "graph [ directed 1\n";
    for (std::size_t v = 0; v < s.names.size(); ++v)
      absl::StrAppend(&text, "node [ id ", v, " label \"", WithEntities(s.names[v]), "\" ]\n");
    for (const auto [u, v] : s.edges)
      absl::StrAppend(&text, "edge [ source ", u, " target ", v, " ]\n");
    return text + "]";
  });
}

TEST(RoundTrip, GraphMl) {
  ExpectRoundTrips(AwkwardPieces(), [](const Specimen& s) {
    std::string text = "<graphml><graph edgedefault=\"directed\">";
    for (const std::string& name : s.names)
      absl::StrAppend(&text, "<node id=\"", WithEntities(name), "\"/>");
    for (const auto [u, v] : s.edges) {
      absl::StrAppend(&text, "<edge source=\"", WithEntities(s.names[u]), "\" target=\"",
                      WithEntities(s.names[v]), "\"/>");
    }
    return text + "</graph></graphml>";
  });
}

TEST(RoundTrip, Dot) {
  ExpectRoundTrips(AwkwardPieces(), [](const Specimen& s) {
    const auto id = [&](Vertex v) { return absl::StrReplaceAll(s.names[v], {{"\"", "\\\""}}); };
    std::string text = "digraph {\n";
    for (const auto [u, v] : s.edges)
      absl::StrAppend(&text, "\"", id(u), "\" -> \"", id(v), "\"\n");
    return text + "}";
  });
}

TEST(RoundTrip, OurOwnOutput) {
  std::vector<std::string> pieces = AwkwardPieces();
  pieces.insert(pieces.end(), {"\t", "\n"});
  const ScratchDir scratch;
  const ReadOptions options{.keep_repeats = true, .threads = 1};
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Specimen specimen = MakeSpecimen(seed, pieces);
    const NamedGraph input = Value(ReadText(AsDelimited(specimen, ","), options));
    std::string list = "# a \"note\n";
    TsvWriter(input.graph, input.names)
        .WriteEdges([](EdgeId) { return 1; }, {}, [&](auto text) { list += text; });
    ASSERT_EQ(EdgesByName(Value(ReadText(list, options))), specimen.Named()) << seed;

    ASSERT_EQ(MessageOf(WriteSolution(input, Value(Decompose(input.graph)), scratch.path())), "ok");
    ASSERT_EQ(MessageOf(VerifySolution(input, scratch.path())), "ok") << seed;
    NamedEdges both = EdgesByName(Value(ReadGraph(scratch / "eulerian.tsv", options)));
    both.merge(EdgesByName(Value(ReadGraph(scratch / "dag.tsv", options))));
    ASSERT_EQ(both, specimen.Named()) << seed;
  }
}

}  // namespace
}  // namespace eulerank::test
