// What is ours in the reading of DOT. test_dot.py compares the grammar with Graphviz's.
#include "absl/strings/str_cat.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

using testing::HasSubstr;

std::string SummaryOfDot(std::string_view text, const ReadOptions& options = {}) {
  return Value(ReadText(text, options)).summary;
}

std::string Repeated(const std::string& text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

std::string DotGroup(int size) {
  std::string group = "{";
  for (int v = 0; v < size; ++v) absl::StrAppend(&group, v, " ");
  return group + "}";
}

TEST(Dot, IsRecognisedByContent) {
  for (const std::string& text : std::vector<std::string>{
           "digraph{a->b};",
           "/* a */\r\n// b\r\nSTRICT\r\nDigraph \"c \\\" d\"\r\n{a -> b}",
           "digraph\"g\"{a->b}",
           Repeated("// a long licence\n", 1000) + "digraph g { a -> b }",
       }) {
    EXPECT_EQ(EdgesIn(text), NamedEdges({{"a", "b"}})) << text.substr(0, 100);
  }
  EXPECT_THAT(SummaryOfDot("digraph g {}\n"), HasSubstr("DOT; 0 vertices"));
}

TEST(Dot, LeavesAVertexCalledDigraphToTheTables) {
  for (const char* text : {"digraph b {}\nb c {}\n", "digraph b {'weight': 2}\nb c {}\n",
                           "digraph -> b\nb -> c;\n", "digraph,b\nb,c\n"})
    EXPECT_EQ(EdgesIn(text), NamedEdges({{"digraph", "b"}, {"b", "c"}})) << text;
}

TEST(Dot, NamesVerticesByTheTextThatTheirLabelsShow) {
  for (const auto& [label, name] : {
           std::pair(R"("\G/\N\lx &amp; \\N\l")", R"(g/a x & \N)"),
           {R"("shop\.\npay")", "shop.pay"},
           {"<<b>x</b>y<BR/>\n  &lt;\\N>", "xy <\\N"},
           {"\"Zo\xeb\"", "Zoë"},
       }) {
    EXPECT_EQ(EdgesIn(absl::StrCat("digraph g { a [label=", label, "] a -> b }"),
                      {.name_attribute = "label"}),
              NamedEdges({{name, "b"}}));
  }
}

TEST(Dot, OffersOnlyNamesThatAreNewAndDistinct) {
  EXPECT_THAT(SummaryOfDot("digraph { n0 [label=x] n0 -> n1 }"), HasSubstr("`names: label`"));
  EXPECT_THAT(MessageOf(ReadText("digraph { 0 [name=x] }", {.name_attribute = "label"})),
              HasSubstr("node '0' has none. Pass `names: name`"));
  for (const char* text : {"digraph { a [label=<a>] a -> b }", "digraph { node [label=x] a -> b }"})
    EXPECT_THAT(SummaryOfDot(text), testing::Not(HasSubstr("names"))) << text;
}

TEST(Dot, GivesADefaultToWeightAlone) {
  const char* text = "digraph {\na -> b [weight=3 label=7]\nb -> c\n}";
  EXPECT_THAT(
      SummaryOfDot(text, {.weighted = true}),
      HasSubstr("weight 1 for 1 edge without one; 3 vertices, 2 edges (a -> b: 3, b -> c: 1)"));
  EXPECT_THAT(MessageOf(ReadText(text, {.weight_column = "label"})),
              HasSubstr("line 3: the edge has no weight"));
  EXPECT_THAT(SummaryOfDot("digraph { a -> b [label=7] }", {.weight_column = "label"}),
              HasSubstr("(a -> b: 7)"));
  EXPECT_THAT(MessageOf(ReadText("digraph { a -> b [label=7] }", {.weighted = true})),
              HasSubstr("no edge has the attribute 'weight'"));
}

TEST(Dot, TellsOfWhatLooksOtherwiseThanItIsRead) {
  EXPECT_THAT(
      SummaryOfDot("digraph { edge [dir=back] a -> b -> c c -> d [dir=forward style=invis] }"),
      HasSubstr("2 edges taken as written despite 'dir', 1 invisible edge included; 4 "
                "vertices, 3 edges (a -> b, b -> c, c -> d)"));
  EXPECT_THAT(SummaryOfDot("digraph {\n1st -> b }"), HasSubstr("On line 2, '1st' is split"));
}

TEST(Dot, RefusesDamageWithItsLine) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, const char*>>{
           {"digraph {\na -> b\n", "line 2: expected '}', but the file ends: it is cut off"},
           {"digraph {\na -> b [x=", "line 2: expected a name, but the file ends"},
           {"digraph {\na -> \"b\n}", "line 2: a string is never closed"},
           {"digraph {\na -> <<b>\n}", "line 2: an HTML string is never closed"},
           {"digraph {\n/* a\n}", "line 2: a comment is never closed"},
           {"digraph { a }\ndigraph { b }", "line 2: the file is ambiguous: a second graph"},
           {"digraph { a }\n}", "line 2: expected nothing after"},
           {"digraph {\na -- b }", "line 2: expected '->' in a digraph"},
           {"graph {\na -> b }", "line 2: expected '--' in a graph"},
           {"\ngraph { a -- b }", "line 2: the graph is undirected"},
           {"digraph {\nmy-app -> b }", "line 2: expected a name, not '-'. If that is a name"},
           {"digraph {\nnode -> b }", "line 2: expected '[' after the keyword 'node'"},
           {"digraph {\n\"a\" + b }", "line 2: expected a string in quotes after '+'"},
           {"digraph {\n\"\" -> b }", "line 2: a node needs an id"},
           {"digraph {\n" + std::string(100'000, ' ') + '\0', "line 2: a zero byte"},
           {"digraph " + std::string(1001, '{'), "line 1: past the limit of 1000 nested"},
       }) {
    EXPECT_THAT(MessageOf(ReadText(text)), HasSubstr(cause)) << text.substr(0, 100);
  }
}

TEST(Dot, RefusesAFileThatExpandsOutOfProportion) {
  const std::string many = DotGroup(3000);
  for (const std::string& body : {
           absl::StrCat(many, " -> ", many),
           "edge [style=" + std::string(100'000, 'x') + "] a -> " + many,
           std::string(100'000, 'x') + " [label=\"" + Repeated("\\N", 3000) + "\"]",
       }) {
    EXPECT_THAT(MessageOf(ReadText("digraph {" + body + "}")),
                HasSubstr("its groups or defaults expand to more"));
  }
  EXPECT_EQ(Value(ReadText("digraph { a -> " + many + " }")).graph.edge_count(), 3000);
}

}  // namespace
}  // namespace eulerank::test
