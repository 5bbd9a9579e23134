// Edge lists, CSV and TSV as people have them.
#include "absl/strings/str_cat.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

using namespace std::string_view_literals;
using testing::HasSubstr;

TEST(EdgeTable, KeepsToTheHeadersTabsThoughNamesStartWithNumbers) {
  EXPECT_EQ(EdgesIn("source\ttarget\n1 2 a\tb\n3 4 c\td\n5\t6\n"),
            (NamedEdges{{"1 2 a", "b"}, {"3 4 c", "d"}, {"5", "6"}}));
}

TEST(EdgeTable, GivesTheSameEdgesInEveryOrdinaryDress) {
  for (const std::string_view text : {
           "1 2\n2 3\n"sv,
           "1\t2\r\n2\t3\r\n"sv,
           "1,2\r2,3"sv,
           "1; 2;\n\n;;\n2; 3;\n"sv,
           "  1   2  \n\t2\t\t3\n"sv,
           "1 2\n2,3\n"sv,
           "\xef\xbb\xbf"
           "1|2\n2|3\n\x1a"sv,
           "\xff\xfe"
           "1\0 \0"
           "2\0\n\0"
           "2\0 \0"
           "3\0"sv,
           "\0"
           "1\0 \0"
           "2\0\n\0"
           "2\0 \0"
           "3"sv,
           "# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n#9\t9\n% a \"note\n2\t3\n"sv,
           "1 2 0,5\n2 3 1,5\n"sv,
           "1 2 {'weight': 1}\n2 3 # why\n"sv,
           "1,2,\"two\nlines\"\n\"2\",\"3\"\n"sv,
           "u v\n1 2\n2 3\n"sv,
           "My network of 2024\n\nwho,whom,since\n1,2,1999\n2,3,2001\n"sv,
           "Export\n\n1 2\n2 3\n"sv,
           "sep=;\nId;TARGET;Source;Type\n7;2;1;Directed\n8;3;2;Directed\n"sv,
           "# target source\n2 1\n3 2\n"sv,
           "# edges go from source to target\n1 2\n2 3\n"sv,
       }) {
    const absl::StatusOr<NamedGraph> read = ReadText(text);
    ASSERT_EQ(MessageOf(read), "ok") << text;
    EXPECT_EQ(EdgesByName(*read), NamedEdges({{"1", "2"}, {"2", "3"}})) << text;
  }
}

TEST(EdgeTable, KeepsNamesAsTheyAre) {
  EXPECT_EQ(EdgesIn("007 7\n7 -7\n"), NamedEdges({{"007", "7"}, {"7", "-7"}}));
  EXPECT_EQ(EdgesIn("#a\t#b\n# a note\n#b\tC#\n"), NamedEdges({{"#a", "#b"}, {"#b", "C#"}}));
  EXPECT_EQ(EdgesIn("Zo\xeb;\x80\n"), NamedEdges({{"Zoë", "€"}}));
  EXPECT_EQ(EdgesIn("Doe, J;Roe, R\n"), NamedEdges({{"Doe, J", "Roe, R"}}));
  EXPECT_EQ(EdgesIn("\"Weird Al\" Y\tb\n"), NamedEdges({{"\"Weird Al\" Y", "b"}}));
  EXPECT_EQ(EdgesIn("\"New York\" Oslo 3\n"), NamedEdges({{"New York", "Oslo"}}));
  EXPECT_EQ(EdgesIn("who,whom,weight\na,b,1\n"), NamedEdges({{"a", "b"}}));
}

TEST(EdgeTable, IsNotTakenForGmlBecauseOfALaterRow) {
  EXPECT_EQ(EdgesIn("source\ttarget\ngraph\t[\n"), NamedEdges({{"graph", "["}}));
}

TEST(EdgeTable, IsNotTakenForAnotherFormatBecauseOfItsNames) {
  EXPECT_EQ(EdgesIn("source\ttarget\na\t-->b\na\t-->c\n"),
            NamedEdges({{"a", "-->b"}, {"a", "-->c"}}));
  EXPECT_EQ(EdgesIn("source,target\n└─ a,[Term]\nid: b,c\n").size(), 2);
}

TEST(EdgeTable, NumbersIntegersByValueAndThenNames) {
  const NamedGraph read = Value(ReadText("from,to\nb,10\n9,18446744073709551615\n2000000000,a\n"));
  const std::vector<std::string> expected = {"9", "10", "2000000000", "18446744073709551615",
                                             "a", "b"};
  ASSERT_EQ(read.graph.vertex_count(), expected.size());
  for (Vertex v = 0; v < expected.size(); ++v) {
    EXPECT_EQ(read.names[v], expected[v]);
    EXPECT_EQ(read.names.Find(expected[v]), v);
  }
  EXPECT_EQ(read.names.Find("09"), std::nullopt);
}

TEST(EdgeTable, FollowsItsOptions) {
  const std::string_view text = "a:b:c:t\nx:y:z:5\nx:y:z:9\n";
  ReadOptions options{.delimiter = ':', .source_column = "C", .target_column = "1"};
  EXPECT_EQ(EdgesIn(text, options), NamedEdges({{"z", "x"}}));
  options.reverse = options.keep_repeats = true;
  EXPECT_EQ(EdgesIn(text, options), NamedEdges({{"x", "z"}, {"x", "z"}}));
  options.time_filter = {4, 5};
  EXPECT_EQ(EdgesIn(text, options), NamedEdges({{"x", "z"}}));
  EXPECT_EQ(EdgesIn("from to\n", {.header = false}), NamedEdges({{"from", "to"}}));
  EXPECT_EQ(EdgesIn("3 1\n1 2\n", {.header = true}), NamedEdges({{"1", "2"}}));
  EXPECT_EQ(EdgesIn("% sym unweighted\n1 2\n", {.as_directed = true}), NamedEdges({{"1", "2"}}));
}

TEST(EdgeTable, SaysWhatItDid) {
  EXPECT_EQ(
      Value(ReadText("from,to,w\n1,1,0\n1,2,0\n1,2,0\n2,1,0\n")).summary,
      "CSV, header 'from,to,w' skipped, 1 column ignored; 2 vertices, 2 edges (1 -> 2, 1 -> "
      "2, 2 -> 1); 1 self-loop dropped, 1 repeat merged. Its weights are ignored without "
      "`weighted: true`, so these count as edges like any other: 4 zero weights. Merging leaves 2 "
      "of 3 edges: to count each, as for a log of contests, pass `keep_repeats: true`");
  EXPECT_THAT(Value(ReadText("# nothing\n")).summary, HasSubstr("NO EDGES"));
}

TEST(EdgeTable, RefusesWhatWouldBeAWrongGraph) {
  const std::vector<std::pair<std::string_view, const char*>> cases = {
      {"1 2\n2 3\n3\n", "line 3: the row '3' has nothing in field 2"},
      {"1\t2\t9\n1\t\t5\n", "line 2"},
      {"4\n1 2\n2 3\n", "line 1"},
      {"1 2\n2 x\n3 1\n", "line 2: the row '2 x' is malformed"},
      {"#N/A\t2\n2\t3\n3\t1\n", "line 1"},
      {"1E+05 2\n", "line 1"},
      {"1,2\n2,3\nTotal,2\n", "line 3"},
      {"1 2\n2 3\nbad line here\n", "line 3"},
      {"New York New Delhi\n", "line 1: the row 'New York New Delhi' is ambiguous"},
      {"a b\n#c d\n", "line 2: '#c d' is ambiguous"},
      {"0.5 1\n0.7 2\n", "looks like a weight"},
      {"1 2 3 4\n2 3\n3 1 4\n", "adjacency list"},
      {"DL n=2\ndata:\n0 1\n0 0\n", "UCINET"},
      {"who,whom\na,b\nb,c\nc,a\n", "may be a header"},
      {"id,a,b\n0,1,2\n", "Choose the columns"},
      {"source,target,source\n1,2,3\n", "Choose the columns"},
      {"source,target\nAcme, Inc.,b\n", "line 2: the row 'Acme, Inc.,b' has more fields"},
      {"source,target\na,b\nsource,target\n", "line 3: the header comes a second time"},
      {"source,target\na,b\n\"c,d\n", "line 3: a quote is opened"},
      {"Source,Target,Type\na,b,Undirected\n", "line 2: the graph is undirected"},
      {"# Undirected graph: x.txt\n1 2\n", "`as_directed: true`"},
      {"% bip unweighted\n1 1\n", "bipartite"},
      {"# Nodes: 3 Edges: 5\n1 2\n", "line 1: it declares 5 edges"},
      {"% asym unweighted\n% 1 900000000 900000000\n1 2\n", "line 2: past the limit"},
      {"Zo\xc3\xab\tZo\xeb\n", "the encoding is ambiguous"},
      {"\xff\xfe"
       "1\0 \0"
       "2"sv,
       "UTF-16LE text is cut off"},
      {"\x89PNG\0\0\0\r"sv, "binary data"},
      {"{\"nodes\": []}", "JSON"},
      {"\n<html><body>Sign in</body></html>", "web page"},
  };
  for (const auto& [text, cause] : cases) {
    EXPECT_THAT(MessageOf(ReadText(text)), testing::AllOf(HasSubstr("/graph: "), HasSubstr(cause)))
        << text;
  }
}

TEST(EdgeTable, IsToldFromTheFormatsThatAreNotRead) {
  for (const auto& [text, format] : {std::pair("<?xml version=\"1.0\"?><gexf/>", "GEXF"),
                                     {"[\r\n{}]", "JSON"},
                                     {"nodedef>name\na\n", "GDF"},
                                     {"1 ann\n2 bo\n#\n1 2\n", "TGF"},
                                     {"[Term]\nid: a\n", "OBO"},
                                     {"---\ntitle: a\n---\nflowchart\n a --> b\n", "Mermaid"},
                                     {"%% a\ngraph LR;a-->b\n", "Mermaid"},
                                     {"app\n└── lib\n", "drawn tree"},
                                     {"[INFO] app\n[INFO] \\- lib\n", "drawn tree"}}) {
    EXPECT_THAT(MessageOf(ReadText(text)),
                testing::AllOf(HasSubstr(format), HasSubstr("docs/recipes.md")));
  }
  for (const char* text : {"graph b {}\nb c {}\n", "graph td\ntd x\n", "dl n\nn dl\n",
                           "a,b\n+- a,a\n", "<a> <b>\n<b> <c>\n"})
    EXPECT_EQ(EdgesIn(text).size(), 2) << text;
}

TEST(EdgeTable, WarnsOfNamesThatMayBeSumsOrLists) {
  EXPECT_THAT(Value(ReadText("from,to\nann,bo\nbo,cy\nann,Total\n")).summary,
              HasSubstr("'Total' is taken as a name"));
  EXPECT_THAT(Value(ReadText("task,depends_on\ntest,build\nship,test;docs\n")).summary,
              HasSubstr("'test;docs' is one name"));
}

TEST(EdgeTable, TakesNoLastRowForTheHeaderBecauseItIsShort) {
  for (const std::optional<bool> header : {std::optional<bool>(), std::optional(true)}) {
    EXPECT_EQ(EdgesIn("task,depends_on\nbuild,fetch\ntest,build\nfetch,\n",
                      {.header = header, .skip_missing = true}),
              NamedEdges({{"build", "fetch"}, {"test", "build"}}));
  }
}

TEST(EdgeTable, TakesWeightsInSpreadsheetsFormatsForMoney) {
  for (const char* weight : {"\" $ 1,200.00 \"", "CHF 1’200.00", "R$ 1200"}) {
    const NamedGraph read =
        Value(ReadText(absl::StrCat("from,to,weight\na,b,", weight, "\n"),
                       {.weighted = true, .decimal_mark = DecimalMark::kPoint}));
    EXPECT_EQ(read.unit.Text(read.graph.weight(0)), "1200");
  }
}

TEST(EdgeTable, RefusesAFirstRowOfCounts) {
  std::string text = "4 12\n";
  for (int i = 0; i < 12; ++i) absl::StrAppend(&text, i % 4, " ", i / 4, "\n");
  EXPECT_THAT(MessageOf(ReadText(text)), HasSubstr("the counts of vertices and edges"));
}

TEST(EdgeTable, CountsLinesAndJoinsQuotesAcrossChunks) {
  constexpr int kRows = 150'000;
  for (const char* end : {"\n", "\r\n", "\r"}) {
    std::string text = absl::StrCat("from,to,note", end);
    for (int i = 0; i < kRows; ++i) absl::StrAppend(&text, i, ",", 99'999'990 + i, end);
    absl::StrAppend(&text, "1,2,\"");
    for (int i = 0; i < kRows; ++i) absl::StrAppend(&text, "3,", i, end);
    absl::StrAppend(&text, "\"", end);
    const NamedGraph read = Value(ReadText(text, {.threads = 3}));
    EXPECT_EQ(read.graph.edge_count(), kRows + 1);
    EXPECT_EQ(read.names[read.graph.target(kRows)], absl::StrCat(99'999'990 + kRows - 1));
    EXPECT_THAT(MessageOf(ReadText(text + "5")),
                HasSubstr(absl::StrCat("line ", 2 * kRows + 3, ":")));
  }
}

TEST(EdgeTable, KeepsARowWhoseFirstFieldIsEmptyOrMarked) {
  EXPECT_THAT(MessageOf(ReadText("from\tto\tkind\n\t#1\troot\n#1\t#2\thome\n")),
              HasSubstr("line 2: the row ' #1 root' has nothing in field 1"));
  EXPECT_EQ(EdgesIn("#100,1,2\nA101,2,3\n", {.source_column = "2", .target_column = "3"}),
            NamedEdges({{"1", "2"}, {"2", "3"}}));
  EXPECT_EQ(EdgesIn("a\tb\n\t# indented\nb\tc\n"), NamedEdges({{"a", "b"}, {"b", "c"}}));
}

// A comment sends its chunk through the general reader.
TEST(EdgeTable, ReadsTheSameOnTheFastPath) {
  const std::vector<std::string> names = {
      "a",  "abcdefg", "abcdefgh", "abcdefghijklmno", "abcdefghijklmnop", "abcdefghijklmnoq", "Zoë",
      "4x", "\"b c\"", "d\"e"};
  for (const std::string delimiter : {",", " ", "\t", " ; "}) {
    for (const bool named : {false, true}) {
      std::string text = absl::StrCat("from", delimiter, "to", delimiter, "weight\n");
      for (std::size_t i = 0; i < 300; ++i) {
        const auto name = [&](std::size_t v) {
          return named ? names[v % 10] : absl::StrCat(v % 23);
        };
        absl::StrAppend(&text, name(i / 7), delimiter, name(i * i), delimiter, i % 5,
                        i % 3 == 0 ? ".25" : "", i % 2 == 0 ? "\r\n" : "\n");
      }
      for (const bool weighted : {false, true}) {
        const NamedGraph fast = Value(ReadText(text, {.weighted = weighted}));
        const NamedGraph general = Value(ReadText(text + "#\n", {.weighted = weighted}));
        EXPECT_EQ(fast.summary, general.summary);
        ASSERT_EQ(EdgesByName(fast), EdgesByName(general));
        for (EdgeId e = 0; e < fast.graph.edge_count(); ++e)
          EXPECT_EQ(fast.graph.weight(e), general.graph.weight(e));
      }
    }
  }
}

TEST(EdgeTable, NamesTheLineOfABadWeightInALaterChunk) {
  std::string text = "from,to,weight\n";
  for (int i = 0; i < 30'000; ++i) absl::StrAppend(&text, "v", i, ",v", i + 1, ",2\n");
  EXPECT_EQ(Value(ReadText(text, {.weighted = true})).graph.vertex_count(), 30'001);
  EXPECT_THAT(MessageOf(ReadText(text + "\na,b,-1\n", {.weighted = true})),
              HasSubstr("line 30003: the weight '-1'"));
  EXPECT_THAT(MessageOf(ReadText(text + "from,to,weight\n")),
              HasSubstr("line 30002: the header comes"));
}

TEST(EdgeTable, RefusesARowPastTheLimit) {
  const absl::Status status = ReadText("1 2\n" + std::string(std::size_t{17} << 20, '7')).status();
  EXPECT_TRUE(absl::IsResourceExhausted(status));
  EXPECT_THAT(MessageOf(status), HasSubstr("line 2: past the limit"));
}

}  // namespace
}  // namespace eulerank::test
