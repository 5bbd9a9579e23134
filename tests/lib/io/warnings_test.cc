// What the summary says of a file that may have been meant otherwise.
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "lib/io/reading.h"

namespace eulerank::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

std::string WarningsOf(std::string_view text, const ReadOptions& options = {}) {
  return absl::StrJoin(Value(ReadText(text, options)).warnings, ". ");
}

TEST(Warnings, NameKeepRepeatsIfManyRowsAreMerged) {
  const char* log = "1 2\n1 2\n2 3\n";
  EXPECT_THAT(WarningsOf(log), AllOf(HasSubstr("2 of 3 edges"), HasSubstr("`keep_repeats: true`")));
  EXPECT_EQ(WarningsOf(log, {.keep_repeats = true}), "");
  EXPECT_EQ(WarningsOf("a b 1\na b 1\nb c 1\n", {.weighted = true}), "");
  std::string path = "1 2\n";
  for (int v = 1; v < 30; ++v) absl::StrAppend(&path, v, " ", v + 1, "\n");
  EXPECT_EQ(WarningsOf(path), "");
}

TEST(Warnings, NameAnIgnoredColumnOfVertices) {
  for (const char* ballots : {"a,b,c\nb,c,a\nc,a,b\n", "a b c d\nb a d c\nc a b d\na d b c\n",
                              "1,2,3\n2,1,3\n3,1,2\n1,3,2\n"})
    EXPECT_THAT(WarningsOf(ballots), HasSubstr("column 3 also holds names")) << ballots;
  EXPECT_THAT(WarningsOf("voter,gold,silver,bronze\n1,a,b,c\n2,b,c,a\n3,c,a,b\n",
                         {.source_column = "silver", .target_column = "gold"}),
              HasSubstr("column 'bronze' also holds names"));
  for (const char* edges : {"a,b,likes\nb,c,likes\nc,a,hates\n", "1 2 1\n2 3 1\n3 1 2\n",
                            "from,to,weight\n1,2,3\n2,3,1\n3,1,2\n", "from,to,by\na,b,a\nb,c,b\n"})
    EXPECT_THAT(WarningsOf(edges), Not(HasSubstr("also holds names"))) << edges;
}

TEST(Warnings, NameNoHeaderIfASkippedRowCouldBeAnEdge) {
  for (const auto& [text, rows] : {std::pair("cat dog\nsource target\ndog cat\n", 3),
                                   {"parent,child\nchild,toy\ntoy,box\n", 3},
                                   {"a b 5kg\nb c 3\nc a 2\n", 3}}) {
    EXPECT_THAT(WarningsOf(text), AllOf(HasSubstr("Line 1"), HasSubstr("`header: false`")));
    EXPECT_THAT(WarningsOf(text, {.header = true}), Not(HasSubstr("`header")));
    EXPECT_EQ(EdgesIn(text, {.header = false}).size(), rows);
  }
  EXPECT_EQ(WarningsOf("Who follows whom\n\nfrom,to\na,b\nb,c\n"), "");
}

TEST(Headers, HaveNoCellThatCouldBeAWeight) {
  for (const char* weight : {"$5", "5%", "5€", "1'000", "1.2.3"})
    EXPECT_EQ(EdgesIn(absl::StrCat("a;b;", weight, "\nb;c;3\nc;a;2\n")).size(), 3) << weight;
  EXPECT_EQ(EdgesIn("a b $5\nc d 3\n").size(), 2);
  EXPECT_EQ(EdgesIn("giver,taker,paid\na,b,$5\nb,c,$3\n", {.weight_column = "3"}).size(), 2);
  EXPECT_EQ(EdgesIn("a,b,free\nb,c,$5\nc,a,$3\n").size(), 3);
}

TEST(SelfLoops, MayLackTheirWeight) {
  for (const char* text : {"a,b,2\na,a,NA\nb,a,1\n", "1,2,2\n1,1,\n2,1,1\n"}) {
    const Graph graph = Value(ReadText(text, {.weighted = true})).graph;
    EXPECT_EQ(graph.edge_count(), 2);
    EXPECT_EQ(graph.self_loops_dropped(), 1);
  }
  EXPECT_THAT(MessageOf(ReadText("a,b,2\nb,a,NA\n", {.weighted = true})), HasSubstr("no weight"));
}

TEST(Warnings, ShowTheClosestNamesIfNoCycleIsPossible) {
  for (const auto& [rows, closest] :
       {std::pair("pay,cart (x.jar)\npay,util (y)\ncart,zoo (x.jar)\n",
                  "source 'cart' and the target 'cart (x.jar)'"),
        {"src/ui,core\nsrc/log,util\nsrc/core,net\n", "source 'src/core' and the target 'core'"},
        {"7,7 x\n8,9 x\n", "source '7' and the target '7 x'"}}) {
    EXPECT_THAT(WarningsOf(absl::StrCat("from,to\n", rows)),
                AllOf(HasSubstr("no cycle is possible"), HasSubstr(closest)));
  }
  EXPECT_THAT(WarningsOf("1 3\n2 13\n"),
              AllOf(HasSubstr("No name is both"), Not(HasSubstr("closest"))));
  EXPECT_THAT(WarningsOf("1 3\n2 3\n1 1\n"), HasSubstr("Self-loops aside"));
  EXPECT_EQ(WarningsOf("1 2\n2 3\n"), "");
}

TEST(Warnings, OfferTheFirstWordAfterAnArrowIfNoCycleIsPossible) {
  const char* text = "a -> b  x.jar\nb -> a  x.jar\n";
  EXPECT_THAT(WarningsOf(text), HasSubstr("`source: 1` `target: 3`"));
  EXPECT_EQ(EdgesIn(text, {.source_column = "1", .target_column = "3"}),
            NamedEdges({{"a", "b"}, {"b", "a"}}));
}

}  // namespace
}  // namespace eulerank::test
