#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "absl/strings/str_cat.h"
#include "support/files.h"
#include "support/program.h"

namespace eulerank::test {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

ProgramResult CutIgnoring(const std::string& graph, const std::string& known,
                          std::vector<std::string> flags = {"--check"}) {
  const ScratchDir dir;
  flags.insert(flags.begin(), {"cut", "-", "--ignore", dir.Write("known.tsv", known)});
  return RunEulerank(flags, graph);
}

TEST(CutCheck, PassesOnKnownCyclesAndShowsANewOne) {
  const std::string graph = "from,to\na,b\nb,a\nc,c\nx,y\ny,z\n";
  const ProgramResult first = RunEulerank({"cut", "-", "--check"}, graph);
  EXPECT_EQ(first.exit_status, 1);
  EXPECT_THAT(first.err, HasSubstr("\nc -> c\n"));
  EXPECT_EQ(CutIgnoring(graph, first.out).exit_status, 0);

  const ProgramResult later = CutIgnoring(graph + "z,x\n", first.out);
  EXPECT_EQ(later.exit_status, 1);
  EXPECT_THAT(later.err, testing::ContainsRegex("\n([xyz] -> ){3}[xyz]\n"));
  EXPECT_THAT(later.err, Not(HasSubstr("\nc -> c")));
  const ProgramResult accepted = CutIgnoring(graph + "z,x\n", first.out + later.out);
  EXPECT_EQ(accepted.exit_status, 0);
  EXPECT_THAT(accepted.err, Not(HasSubstr("not in the graph")));
}

TEST(CutCheck, TakesItsRowsBelowAListWrittenByHand) {
  for (const std::string by_hand : {"y,x\n", "y x\n", "y\tx\n", "from,to\ny,x\n"})
    EXPECT_EQ(CutIgnoring("x y\ny x\nq q\n", by_hand + "source\ttarget\nq\tq\n").exit_status, 0)
        << by_hand;
}

TEST(CutCheck, FailsOnASelfLoopOfAnyWeightAndOnlyItListsThat) {
  const std::string graph = "a b 1\nb b 0\n";
  const ProgramResult result = RunEulerank({"cut", "-", "--weighted", "--check"}, graph);
  EXPECT_EQ(result.exit_status, 1);
  EXPECT_EQ(result.out, "source\ttarget\tweight\nb\tb\t\n");
  EXPECT_EQ(CutIgnoring(graph, result.out, {"--weighted", "--check"}).exit_status, 0);
  EXPECT_EQ(RunEulerank({"cut", "-"}, graph).out, "source\ttarget\n");
}

TEST(CutCheck, SaysSoIfTheNamesAllowNoCycle) {
  const std::string doubt = "\nBut no cycle was possible";
  for (const std::string flag : {"--check", "--keep-repeats"}) {
    EXPECT_THAT(
        RunEulerank({"cut", "-", flag}, R"dot(digraph { a -> "b (x)"; b -> "a (x)" })dot").err,
        testing::AllOf(HasSubstr("'a' and the target 'a (x)'"), HasSubstr(doubt)));
    EXPECT_THAT(RunEulerank({"cut", "-", flag}, "digraph { a -> b -> c }").err,
                Not(HasSubstr(doubt)));
  }
}

TEST(CutCheck, NamesNoHeaderIfASkippedRowCouldCloseACycle) {
  const std::string graph = "parent child\nchild parent\n";
  EXPECT_THAT(RunEulerank({"cut", "-", "--check"}, graph).err, HasSubstr("pass --no-header"));
  EXPECT_EQ(RunEulerank({"cut", "-", "--check", "--no-header"}, graph).exit_status, 1);
}

TEST(CutCheck, RefusesWhatCouldHideACycle) {
  for (const auto& [graph, cause] :
       {std::pair("a b 1\nb a 0\n", "1 edge of weight 0"),
        std::pair("a b 1e15\nb c 0.5\nc a 1e-30\n", "rounded to 0"), std::pair("", "no vertex"),
        std::pair("source,target,weight\n", "no vertex")}) {
    const ProgramResult result = RunEulerank({"cut", "-", "--weighted", "--check"}, graph);
    EXPECT_EQ(result.exit_status, 2);
    EXPECT_THAT(result.err, HasSubstr(cause));
    EXPECT_EQ(result.out, "");
  }
}

TEST(CutCheck, RefusesAListThatItCannotRead) {
  for (const auto& [list, cause] :
       {std::pair("no-such-file", "no-such-file"), std::pair("-", "only once"),
        std::pair("", "the path is empty")}) {
    const ProgramResult result = RunEulerank({"cut", "-", "--check", "--ignore", list}, "a b\n");
    EXPECT_EQ(result.exit_status, 2);
    EXPECT_THAT(result.err, HasSubstr(cause));
  }
  EXPECT_THAT(CutIgnoring("a b\n", "a\n").err, HasSubstr("expected two names"));
}

TEST(CutCheck, TakesNoHeaderOrCommentForAnEdge) {
  const std::string graph = "from,to\nsource,target\ntarget,source\n";
  for (const char* list : {"", "source\ttarget\n", "source,target\n", "source\ttarget\tweight\n",
                           "# known\nsource\ttarget\n", "source\ttarget\nsource\ttarget\n",
                           "# target source\n", "source\ttarget\n#target\tsource\n"})
    EXPECT_EQ(CutIgnoring(graph, list).exit_status, 1) << list;
  for (const char* list : {"source\ttarget\n\"source\"\ttarget\n", "\"source\",target\n",
                           "# known\nsource\ttarget\tweight\n# why\ntarget\t\"source\"\t3\n"})
    EXPECT_EQ(CutIgnoring(graph, list).exit_status, 0) << list;
}

TEST(CutCheck, NamesEachEdgeThatIsGoneOnce) {
  const ProgramResult result = CutIgnoring("a b\nb c\n", "old a\nb a\nold a\nc c\n");
  EXPECT_EQ(result.exit_status, 0);
  EXPECT_THAT(result.err,
              HasSubstr("Ignored 0 edges.\n"
                        "The edge old -> a is not in the graph, so it need not be ignored.\n"
                        "The edge b -> a is not in the graph, so it need not be ignored.\n"
                        "The edge c -> c is not in the graph, so it need not be ignored.\n"
                        "The check passed"));
}

TEST(CutCheck, IgnoresEdgesAsTheResultShowsThemWithAllTheirCopies) {
  const std::string graph = "a b\nb c\nc a\nc a\n";
  EXPECT_EQ(CutIgnoring(graph, "a c\n", {"--check", "--reverse"}).exit_status, 0);
  EXPECT_EQ(CutIgnoring(graph, "c a\n", {"--check", "--reverse"}).exit_status, 1);
  EXPECT_THAT(CutIgnoring(graph, "c a\nc a\n", {"--check", "--keep-repeats"}).err,
              HasSubstr("Ignored 2 edges.\nThe check passed"));
}

TEST(CutCheck, PrintsJsonWhenItFails) {
  const ProgramResult result = CutIgnoring("a b 5\nb c 5\nc a 1\nb a 9\nd d 1\n", "b a\n",
                                           {"--check", "--json", "--weighted"});
  EXPECT_EQ(result.exit_status, 1);
  const auto json = nlohmann::json::parse(result.out);
  EXPECT_EQ(json["cycles"].dump(), R"([["c","a","b"]])");
  EXPECT_EQ(json["self_loops"].dump(), R"(["d"])");
  EXPECT_EQ(json["acyclic"], false);
}

TEST(CutCheck, DoesNotPassIfItCannotWrite) {
  EXPECT_EQ(RunProgram({"sh", "-c", "\"$0\" cut - --check >/dev/full", EULERANK_PROGRAM}, "a b\n")
                .exit_status,
            2);
}

TEST(CutWords, CountOnlyWhatIsNotIgnored) {
  EXPECT_THAT(
      CutIgnoring("a b 5\nb c 5\nc a 1\nb a 9\nd d 1\n", "b a\nd d\n", {"--weighted"}).err,
      AllOf(
          HasSubstr(
              "Ignored 1 edge and 1 self-loop.\nCut 1 of 3 other edges, with a weight of 1 of 11."),
          HasSubstr("no cut of those other edges is smaller.\nc -> a -> b -> c\n"),
          Not(HasSubstr("must go too"))));
}

TEST(CutWords, ShowWholeNamesWithoutControlCharacters) {
  const std::string name(200, 'n');
  const std::string odd = "é\x1b[2J\u009b";
  const std::string err =
      RunEulerank({"cut", "-", "--check"},
                  absl::StrCat("from,to\n", name, ",", name, "\n", odd, ",", odd, "\n"))
          .err;
  EXPECT_THAT(err, AllOf(HasSubstr(name + " -> " + name), HasSubstr("\né\\x1b[2J\\x9b -> "),
                         Not(HasSubstr("\x1b"))));
}

TEST(CutWords, SayWhereTheRestOfTheCyclesAre) {
  std::string pairs;
  std::string ring;
  for (int v = 0; v < 300; ++v) {
    absl::StrAppend(&pairs, "a", v, " b", v, "\nb", v, " a", v, "\na", v, " a", v, "\n");
    absl::StrAppend(&ring, v, " ", (v + 1) % 300, "\n");
  }
  EXPECT_THAT(RunEulerank({"cut", "-"}, pairs).err, HasSubstr("the other 290 cut edges"));
  EXPECT_THAT(RunEulerank({"cut", "-", "--check"}, pairs).err,
              AllOf(HasSubstr("the other 100 cut edges"), HasSubstr("the other 100 self-loops")));
  EXPECT_EQ(nlohmann::json::parse(RunEulerank({"cut", "-", "--json"}, pairs).out)["cycles"].size(),
            300);
  EXPECT_THAT(RunEulerank({"cut", "-"}, ring).err, HasSubstr("(200 more, which --json lists)"));
}

}  // namespace
}  // namespace eulerank::test
