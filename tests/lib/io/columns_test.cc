// The columns of a table are chosen rightly, or not at all.
#include <array>
#include <iostream>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/random.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

using testing::HasSubstr;

struct RandomTable {
  std::string text;
  NamedEdges edges;
  bool plain = false;  // the ends come first
};

std::string ExtraField(const std::string& column, int row, Random& random) {
  if (column == "date") return absl::StrFormat("2021-03-%02d", 1 + row % 28);
  if (column == "time") return absl::StrCat(1'700'000'000 + 60 * row);
  if (column == "row") return absl::StrCat(row + 1);
  if (column == "relation") return random.Below(2) == 0 ? "likes" : "knows";
  return column == "weight" ? absl::StrCat(1 + random.Below(9))
                            : absl::StrCat(random.Below(9), ".5");
}

// Without a header, nothing tells source from target, so the source stands further left.
RandomTable MakeRandomTable(std::uint64_t seed) {
  Random random(seed);
  const std::uint64_t vertices = 12 + random.Below(seed % 10 == 0 ? 400 : 40);
  std::set<std::pair<std::uint64_t, std::uint64_t>> distinct;
  for (const std::size_t size = vertices * (2 + random.Below(3)); distinct.size() < size;) {
    const std::uint64_t u = random.Below(vertices);
    distinct.emplace(u, (u + 1 + random.Below(vertices - 1)) % vertices);
  }
  std::vector edges(distinct.begin(), distinct.end());
  if (random.Below(2) == 0) random.Shuffle(edges);

  std::vector<std::string> columns = {"date", "time", "row", "relation", "weight", "score"};
  random.Shuffle(columns);
  columns.resize(random.Below(4));
  columns.resize(columns.size() + 2);
  random.Shuffle(columns);
  const std::size_t source = std::ranges::find(columns, "") - columns.begin();
  const std::size_t target = columns.rend() - std::find(columns.rbegin(), columns.rend(), "") - 1;
  const std::string delimiter(1, std::string_view("\t,;| ")[random.Below(5)]);
  const char* prefix = std::array{"", "", "v", "70"}[random.Below(4)];

  RandomTable table{.plain = target == 1};
  std::vector<std::string> fields = columns;
  if (const std::uint64_t header = random.Below(4); header < 2) {
    fields[source] = header == 0 ? "source" : "giver";
    fields[target] = header == 0 ? "target" : "taker";
    table.text = absl::StrJoin(fields, delimiter) + "\n";
    table.plain = table.plain && (header == 0 || *prefix != 'v');
  }
  int row = 0;
  for (const auto& [u, v] : edges) {
    for (std::size_t c = 0; c < columns.size(); ++c)
      fields[c] = ExtraField(columns[c], row, random);
    fields[source] = absl::StrCat(prefix, u + 1);
    fields[target] = absl::StrCat(prefix, v + 1);
    table.edges.emplace(fields[source], fields[target]);
    absl::StrAppend(&table.text, absl::StrJoin(fields, delimiter), "\n");
    ++row;
  }
  return table;
}

TEST(Columns, OfRandomTablesAreRightOrRefused) {
  constexpr int kTables = 1000;
  int right = 0;
  for (std::uint64_t seed = 0; seed < kTables; ++seed) {
    const RandomTable table = MakeRandomTable(seed);
    const absl::StatusOr<NamedGraph> read = ReadText(table.text, {.threads = 1});
    const std::string shown =
        absl::StrCat("seed ", seed, ": ", MessageOf(read), "\n", table.text.substr(0, 150));
    if (read.ok()) {
      const bool same = EdgesByName(*read) == table.edges;
      EXPECT_TRUE(same) << shown;
      right += same;
    } else {
      EXPECT_THAT(MessageOf(read), HasSubstr("ambiguous")) << shown;
      EXPECT_FALSE(table.plain) << shown;
    }
  }
  std::cout << right << " read rightly, " << kTables - right << " refused\n";
}

TEST(Columns, AreListedInARefusalThatPicksNone) {
  EXPECT_THAT(MessageOf(ReadText("day,x,y\n2021-03-01,a,b\n2021-03-01,b,c\n2021-03-02,c,a\n")),
              testing::EndsWith(
                  "Choose the columns with `source` and `target`. The columns are:\n"
                  "  1 'day': '2021-03-01', '2021-03-02'\n  2 'x': 'a', 'b'\n  3 'y': 'b', 'c'"));
}

TEST(Columns, OfWeightsAreNeverTakenForRivals) {
  const NamedGraph read =
      Value(ReadText("1 20 2\n2 20 3\n3 21 4\n4 21 5\n5 22 1\n", {.weighted = true}));
  EXPECT_EQ(read.graph.edge_count(), 5);
  EXPECT_THAT(read.summary, testing::Not(HasSubstr("may not be")));
}

TEST(Columns, OfDependenciesHaveAHeader) {
  EXPECT_EQ(EdgesIn("package,depends_on\na,b\nb,c\nc,a\nc,d\n").size(), 4);
}

TEST(Columns, GraphsWithLittleOverlapAreStillTheFirstTwoColumns) {
  using Shape = std::pair<int, int> (*)(int);
  for (const Shape shape : std::array<Shape, 5>{
           [](int i) { return std::pair(1, i + 2); },
           [](int i) { return std::pair(i + 2, 1); },
           [](int i) { return std::pair(i + 2, i / 2 + 1); },
           [](int i) { return std::pair(i + 1, i + 2); },
           [](int i) { return std::pair(i / 6 + 1, 100 + i * 7 % 23); },
       }) {
    for (const std::string prefix : {"", "v"}) {
      for (const char* extra : {"weight", "score", "time", "date"}) {
        Random random(1);
        std::string text;
        NamedEdges edges;
        for (int i = 0; i < 60; ++i) {
          const auto [u, v] = *edges.emplace(absl::StrCat(prefix, shape(i).first),
                                             absl::StrCat(prefix, shape(i).second));
          absl::StrAppend(&text, u, " ", v, " ", ExtraField(extra, i, random), "\n");
        }
        EXPECT_EQ(EdgesIn(text), edges) << text;
      }
    }
  }
}

TEST(Columns, TheHeaderNamesThePairAnywhere) {
  for (const char* text : {
           "day,Loser,Winner\n1,a,b\n2,b,c\n",
           "oci,cited,citing\nx,b,a\ny,c,b\n",
           "winner_age,loser_age,winner_name,loser_name\n20,21,a,b\n21,20,b,c\n",
           "ts,src_ip,src_port,dst_ip,dst_port\n1.5,a,80,b,443\n2.5,b,443,c,80\n",
           ":TYPE,:START_ID(Tree),:END_ID(Tree)\nX,a,b\nX,b,c\n",
           "| from | to |\n|---|---|\n| a | b |\n| b | c |\n",
           "Export\n,giver,taker\n0,a,b\n1,b,c\n",
           ",0,1\n0,a,b\n1,b,c\n",
       }) {
    const NamedGraph read = Value(ReadText(text));
    EXPECT_EQ(EdgesByName(read), NamedEdges({{"a", "b"}, {"b", "c"}})) << text;
    EXPECT_EQ(read.graph.vertex_count(), 3) << text;
  }
  EXPECT_EQ(EdgesIn("x,y,giver,target\n1,2,a,b\n", {.source_column = "giver"}),
            NamedEdges({{"a", "b"}}));
}

TEST(Columns, NamesThatResembleColumnWordsChangeNothing) {
  for (const char* text : {"s,t,w\n1,2,5\n1,3,7\n", "row,col,value\n1,2,5\n1,3,7\n",
                           "user,item,source\n1,2,web\n1,3,app\n"})
    EXPECT_EQ(EdgesIn(text), NamedEdges({{"1", "2"}, {"1", "3"}})) << text;
  for (const char* text :
       {"node1 node2\nnode2 node3\n", "source1,target1\nsource2,target2\n", "n t\na b\n"})
    EXPECT_EQ(EdgesIn(text).size(), 2) << text;
}

TEST(Columns, SaysWhenWinnersEndUpAtTheBottom) {
  EXPECT_THAT(
      Value(ReadText("winner,loser\na,b\n")).summary,
      testing::AllOf(HasSubstr("from low rank to high"), HasSubstr("pass `reverse: true`")));
  EXPECT_THAT(Value(ReadText("winner,loser\na,b\n", {.reverse = true})).summary,
              testing::Not(HasSubstr("`reverse: true`")));
  EXPECT_THAT(Value(ReadText("home,away,goals\na,b,2\n")).summary, HasSubstr("whoever won"));
}

TEST(Columns, WarnsOfWhatMayNotBeMeant) {
  std::string late_zero = "1 2 1\n";
  for (int i = 2; i < 30'000; ++i)
    absl::StrAppend(&late_zero, i, " ", i + 1, i == 29'000 ? " 0.0\n" : " 1\n");
  for (const auto& [text, warning] : std::vector<std::pair<std::string, const char*>>{
           {late_zero, "1 zero weight"},
           {"from,to,day,weight\n1,2,5,-0.5\n2,3,0,0.5\n", ": 1 negative weight"},
           {"1 2 {'kind': 'a', 'weight': 0}\n2 3 {}\n", "1 zero weight"},
           {"from,to\nAnn,b\nb,ann\n", "'Ann' and 'ann'"},
           {"from,to\na,b\nb,a\xe2\x80\x8b\n", "invisible"},
           {"from,to\n1.1,1\n1,1.0\n", "'1' and '1.0'"},
           {"from,to\nO'Neil,b\nb,O’Neil\n", "'O'Neil' and 'O’Neil'"},
           {"from,to\nЙод,b\nb,и\u0306од\n", "Unicode form"},
           {"from,to\nAnn Lee,b\nb,Ann.Lee\n", "'Ann Lee' and 'Ann.Lee'"},
           {",a,b,Won\na,0,1,1\nb,2,0,2\n",
            "one side of the matrix only, and count as vertices: 'Won'"},
           {"1 2\n#2 3\n3 1\n", "1 row left out as comments, such as '#2 3'"},
           {"from,to\n% growth,b\nb,c\n", "such as '% growth,b'"},
           {"1 8\n2 9\n", "both an edge in and an edge out"},
           {"boss,worker\na,b\n", "if it is a header"},
       }) {
    EXPECT_THAT(Value(ReadText(text)).summary, HasSubstr(warning));
  }
  EXPECT_EQ(Value(ReadText("1 2 1\n2 3 1\n")).summary,
            "edge list, 1 column ignored; 3 vertices, 2 edges (1 -> 2, 2 -> 3); 0 self-loops "
            "dropped, 0 repeats merged");
}

TEST(Names, ThatDifferInEarnestAreNotQuoted) {
  EXPECT_THAT(
      Value(ReadText("from,to\nC,C++\nC++,C#\n10.0.1.11,10.0.11.1\n-7,7\n😀,😎\n?,!\n")).warnings,
      testing::IsEmpty());
}

TEST(Times, AreNumbersOrIsoDates) {
  EXPECT_EQ(ParseTime("-1.5"), -1.5);
  for (const char* text :
       {"1970-01-02", "1970-01-02 00:00", "1970-01-02T00:00:00.0Z", "1970-01-02 01:00:00+01:00"})
    EXPECT_EQ(ParseTime(text), 86400) << text;
  for (const char* text : {"", "nan", "01-02-03", "2012-02-30", "1/2/2012", "infinite-future"})
    EXPECT_EQ(ParseTime(text), std::nullopt) << text;
}

TEST(Columns, SkipTheRowNamesOfRsDataSets) {
  EXPECT_EQ(EdgesIn("rownames,father,son\n1,a,b\n2,b,c\n"), NamedEdges({{"a", "b"}, {"b", "c"}}));
}

TEST(Columns, AreShownByEdgesThatHaveADirection) {
  EXPECT_THAT(Value(ReadText("a a 9\na b 2\nb b 9\nb c 3\n", {.weighted = true})).summary,
              testing::HasSubstr("(a -> b: 2, b -> c: 3)"));
}

}  // namespace
}  // namespace eulerank::test
