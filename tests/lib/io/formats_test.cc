// The formats that declare their vertices.
#include "eulerank/hierarchy.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

NamedGraph ReadSample(const std::string& format) {
  return Value(ReadGraph(SourceFile("tests/data/formats/" + format + ".txt")));
}

TEST(Formats, AreRecognisedByContentAndCountVerticesWithoutEdges) {
  for (const char* format : {"EdgeList", "MatrixMarket", "Pajek", "Gml", "GraphMl", "Dot"}) {
    const Graph graph = ReadSample(format).graph;
    EXPECT_EQ(graph.vertex_count(), 5) << format;
    EXPECT_EQ(graph.edge_count(), 4) << format;
    EXPECT_EQ(Value(Decompose(graph)).eulerian_edges, 3) << format;
  }
}

TEST(Formats, NameVerticesByTheirLabelsIfAllDiffer) {
  EXPECT_TRUE(EdgesByName(ReadSample("Pajek")).contains({"a b", "b"}));
  EXPECT_TRUE(EdgesByName(ReadSample("Gml")).contains({"Zoë & co", "AB"}));
  EXPECT_TRUE(EdgesByName(ReadSample("GraphMl")).contains({"c&", "d"}));
  EXPECT_EQ(EdgesIn("*Vertices 2\n1 x\n2 x\n*Arcs\n1 2\n"), NamedEdges({{"1", "2"}}));
}

TEST(Formats, GiveANameTheLineEndsThatATableWould) {
  EXPECT_EQ(Value(ReadText("graph [ directed 1 node [ id 1 label \"a&#13;b\" ] ]")).names[0],
            "a\nb");
}

TEST(Formats, TakeQuotesInPajeksLabels) {
  EXPECT_EQ(
      EdgesIn(
          "*Vertices 3\n1 \"&#34;a&#34;\"\n2 \"b \\\"c\\\"\" 0.5\n3 \"C:\\\"\n*Arcs\n1 2\n2 3\n"),
      NamedEdges({{"\"a\"", "b \"c\""}, {"b \"c\"", "C:\\"}}));
}

TEST(Formats, RefuseNamesThatWouldMergeOrLoseVertices) {
  const char* text = "graph [ directed 1 node [ id 1 kind 5 name 7 ] node [ id 2 kind 5 name 8 ] ]";
  EXPECT_THAT(MessageOf(ReadText(text, {.name_attribute = "kind"})),
              testing::HasSubstr("two nodes have '5'. Pass `names: name`"));
  EXPECT_THAT(MessageOf(ReadText(text, {.name_attribute = "age"})),
              testing::HasSubstr("node '1' has none"));
  EXPECT_THAT(MessageOf(ReadText("1 2\n", {.name_attribute = "name"})),
              testing::HasSubstr("only to GML"));
}

TEST(Formats, RefuseAnUndirectedGraphUnlessToldToTakeItsRows) {
  for (const char* text : {
           "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n",
           "*Vertices 2\n*Edges\n2 1\n",
           "graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 ] ]",
           "<graphml><graph edgedefault='undirected'><node id='1'/><node id='2'/><edge source='2' "
           "target='1'/></graph></graphml>",
       }) {
    EXPECT_THAT(MessageOf(ReadText(text)), testing::HasSubstr("undirected")) << text;
    EXPECT_EQ(EdgesIn(text, {.as_directed = true}), NamedEdges({{"2", "1"}})) << text;
  }
}

TEST(Formats, RefuseDamageWithItsLine) {
  const std::string banner = "%%MatrixMarket matrix coordinate pattern general\n";
  std::string nested_graphs = "<graphml>";
  for (int i = 0; i < 1001; ++i) nested_graphs += "<graph><node id='" + std::to_string(i) + "'>";
  for (int i = 0; i < 1001; ++i) nested_graphs += "</node></graph>";
  const std::vector<std::pair<std::string, const char*>> cases = {
      {banner + "2 2 1\n1 3\n", "line 3: the entry '1 3' is malformed"},
      {banner + "2 2 1\n0 1\n", "line 3"},
      {banner + "2 2 1\n1 2\n2 1\n", "line 2: it declares 1 entries, but the file has 2"},
      {banner + "2 3 0\n", "not square"},
      {banner + "2 2 9000000000\n", "line 2: past the limit"},
      {banner + "2 2 1900000000\n1 2\n", "the file has only 1"},
      {banner + "900000000 900000000 1\n1 2\n", "line 2: past the limit"},
      {"%%MatrixMarket matrix array real general\n1 1\n0\n", "sparse form"},
      {"*Vertices 2\n*Arcs\n1 3\n", "line 3: '3' is not a vertex"},
      {"*Vertices 2\n1 a\n", "cut off"},
      {"*Vertices 2\n*Matrix\n0 1\n", "2 entries, not 4"},
      {"*Vertices 900000000\n*Arcs\n", "line 1: past the limit"},
      {"*Vertices 1\n*Arcs\n*Network b\n*Vertices 1\n", "line 4: the file is ambiguous"},
      {"graph [ directed 1\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 3"},
      {"graph [ directed 1 node [ id 1 ] node [ id 1 ] ]", "an id of its own"},
      {"graph [ directed 1 node [ id 1 ]", "cut off"},
      {"graph [ x " + std::string(2000, '['), "nested lists"},
      {"<graphml>\n<graph>\n<node id='a'>", "line 3: the XML is malformed or cut off"},
      {"<graphml><graph edgedefault='directed'>\n<edge source='a' target='b'/></graph></graphml>",
       "line 2"},
      {"<graphml><graph/><graph/></graphml>", "ambiguous"},
      {"<?xml version='1.0'?><gexf/>", "not GraphML"},
      {nested_graphs + "</graphml>", "nested graphs"},
  };
  for (const auto& [text, cause] : cases) {
    EXPECT_THAT(MessageOf(ReadText(text)), testing::HasSubstr(cause)) << text.substr(0, 100);
  }
  EXPECT_THAT(MessageOf(ReadText("1 2\n", {.format = Format::kPajek})),
              testing::HasSubstr("expected *Vertices"));
}

}  // namespace
}  // namespace eulerank::test
