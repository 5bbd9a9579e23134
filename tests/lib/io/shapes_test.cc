// Files whose rows are not one edge each: matrices, lists of successors and arrows.
#include "absl/strings/str_cat.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

using testing::HasSubstr;

TEST(Matrix, IsReadInEveryOrdinaryDress) {
  for (const char* text : {
           "0 1 0\n0 0 1\n1 0 0\n",
           "3\n0 1 0\n0 0 1\n1 0 0\n",
           "NA 4 0\n0 NA 2\n7 0 NA\n",
           ",4,0\n0,,2\n7,0,\n",
           "0.0e+00 1.0e+00 0.0e+00\n0.0e+00 0.0e+00 1.0e+00\n1.0e+00 0.0e+00 0.0e+00\n",
           ",1,2,3\n1,0,1,0\n2,0,0,1\n3,1,0,0\n",
           ",3,1,2\n3,0,1,0\n1,0,0,1\n2,1,0,0\n",
           "\"X1\" \"X2\" \"X3\"\n\"1\" 0 1 0\n\"2\" 0 0 1\n\"3\" 1 0 0\n",
       }) {
    EXPECT_EQ(EdgesIn(text), NamedEdges({{"1", "2"}, {"2", "3"}, {"3", "1"}})) << text;
  }
  for (const char* text : {
           "Wins of hens\n\n  a b c\na X 3 0\nb 0 X 2\nc 1 0 X\n",
           "a 0 1 0\nb 0 0 3\nc 2 0 0\n",
           "winner;c;a;b\na;;-;0,5\nb;2;;-\nc;-;1;\n",
           "a,b,c\nFALSE,TRUE,FALSE\nFALSE,FALSE,TRUE\nTRUE,FALSE,FALSE\n",
       }) {
    EXPECT_EQ(EdgesIn(text), NamedEdges({{"a", "b"}, {"b", "c"}, {"c", "a"}})) << text;
  }
}

TEST(Matrix, ASmallSquareEdgeListStaysOneUnlessToldOtherwise) {
  const char* text = "0 1 5\n1 0 3\n2 1 0\n";
  EXPECT_EQ(EdgesIn(text), NamedEdges({{"0", "1"}, {"1", "0"}, {"2", "1"}}));
  EXPECT_THAT(Value(ReadText(text)).summary, HasSubstr("`format: matrix`"));
  EXPECT_EQ(EdgesIn(text, {.format = Format::kMatrix}).size(), 6);
}

TEST(Matrix, WithABlankDiagonalHasNoLabels) {
  EXPECT_EQ(EdgesIn(",4,2,1\n1,,2,3\n2,1,,5\n4,3,1,\n").size(), 12);
}

TEST(Matrix, TellsOfSumsUnderAnyName) {
  const auto summary = [](const char* text) { return Value(ReadText(text)).summary; };
  EXPECT_THAT(summary(";a;b;Gesamt\na;0;0,1;0,1\nb;0,2;0;0,2\nGesamt;0,2;0,1;0,3\n"),
              HasSubstr("look like sums"));
  for (const char* text :
       {",a,b,c\na,0,1,1\nb,1,0,1\nc,0,0,0\n", ",a,b,c\na,0,1,2\nb,1,0,1\nc,1,1,2\n"})
    EXPECT_THAT(summary(text), testing::Not(HasSubstr("sums"))) << text;
}

std::string RingMatrix(int rows, int columns) {
  std::string text;
  for (int u = 0; u < rows; ++u) {
    for (int v = 0; v < columns; ++v) text += v == (u + 1) % columns ? "1 " : "0 ";
    text += "\n";
  }
  return text;
}

TEST(Matrix, MustBeSquareAndWithinTheLimit) {
  EXPECT_EQ(Value(ReadText(RingMatrix(300, 300))).graph.edge_count(), 300);
  for (const auto& [rows, columns] : {std::pair(299, 300), {301, 300}, {4, 5}, {9, 5}})
    EXPECT_THAT(MessageOf(ReadText(RingMatrix(rows, columns))), HasSubstr("square")) << rows;
  EXPECT_THAT(MessageOf(ReadText(RingMatrix(40, 30'001))),
              HasSubstr("past the limit of 30000 columns"));
}

TEST(Matrix, WithAStrayCellOrColumnIsNoEdgeList) {
  for (const char* text : {"0 1 0 0\n0 0 1 #REF!\n0 0 0 1\n1 0 0 0\n",
                           "a,b,c,d,\n0,1,0,0,a\n0,0,1,0,b\n0,0,0,1,c\n1,0,0,0,d\n"})
    EXPECT_THAT(MessageOf(ReadText(text)), HasSubstr("adjacency matrix")) << text;
}

TEST(LineFormats, GiveTheSameEdges) {
  for (const auto& [text, format] : std::vector<std::pair<const char*, std::optional<Format>>>{
           {"1 -> 2\n1->3;\n3 <- 2\n", {}},
           {"1 -> 2 -> 3\n1 -> 3 0.5\n", {}},
           {"1 pp 2 3\n2 pd 3\n", {}},
           {"c a \"note\np max 3 3\nn 1 s\na 1 2 5\na 1 3 5\na 2 3 5\n", {}},
           {"1: 2, 3\n2: 3\n3:\n", Format::kAdjacencyList},
           {"3 3 11\n9 2 5 3 5\n9 3 5\n9\n", Format::kMetis},
           {"*Vertices 3\n*Arcslist\n1 -2 3\n2 3\n", {}},
       }) {
    EXPECT_EQ(EdgesIn(text, {.format = format}), NamedEdges({{"1", "2"}, {"1", "3"}, {"2", "3"}}))
        << text;
  }
  EXPECT_EQ(EdgesIn("New York -> Team 3\n"), NamedEdges({{"New York", "Team 3"}}));
  EXPECT_EQ(EdgesIn("p->next\tq->prev\n"), NamedEdges({{"p->next", "q->prev"}}));
}

TEST(LineFormats, RefuseWhatWouldBeAWrongGraph) {
  for (const auto& [text, cause] : std::vector<std::pair<const char*, const char*>>{
           {"p sp 3 2\na 1 2 1\n", "it declares 2 edges, but the file has only 1"},
           {"p sp 3 1\na 1 4 1\n", "line 2"},
           {"p edge 2 1\ne 1 2\n", "undirected"},
           {"a -- b\nb -- c\n", "undirected"},
           {"a -> b, c\nb -> c\n", "line 1"},
           {"paper,cites\nP1,P2;P3\nP2,P3\nP3,P1\n", "names several targets"},
       }) {
    EXPECT_THAT(MessageOf(ReadText(text)), HasSubstr(cause)) << text;
  }
}

TEST(MixedGraphs, TakeAnUndirectedEdgeAsAMutualPair) {
  for (const char* text : {
           "Source,Target,Type\n1,2,Undirected\n2,3,Directed\n",
           "*Vertices 3\n*Edges\n1 2\n*Arcs\n2 3\n",
           "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] "
           "edge [ source 1 target 2 directed 0 ] edge [ source 2 target 3 ] ]",
           "<graphml><graph edgedefault='undirected'><node id='1'/><node id='2'/><node id='3'/>"
           "<edge source='1' target='2'/><edge source='2' target='3' "
           "directed='true'/></graph></graphml>",
       }) {
    for (const bool as_directed : {false, true}) {
      EXPECT_EQ(EdgesIn(text, {.as_directed = as_directed}),
                NamedEdges({{"1", "2"}, {"2", "1"}, {"2", "3"}}))
          << text;
    }
  }
}

TEST(Shapes, AVertexCalledAsAColumnMakesNoMatrix) {
  EXPECT_EQ(EdgesIn("source\ttarget\ntarget\t13\n"), NamedEdges({{"target", "13"}}));
  EXPECT_EQ(EdgesIn("source,target,weight\ntarget,1,2\nweight,3,4\n"),
            NamedEdges({{"target", "1"}, {"weight", "3"}}));
}

}  // namespace
}  // namespace eulerank::test
