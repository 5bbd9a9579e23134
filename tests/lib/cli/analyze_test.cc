#include <gmock/gmock.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "absl/strings/str_cat.h"
#include "support/files.h"
#include "support/program.h"

namespace eulerank::test {
namespace {

using Json = nlohmann::json;
using ::testing::AllOf;
using ::testing::HasSubstr;

// The argument GRAPH stands for a file that holds `graph`.
ProgramResult Analyze(std::vector<std::string> arguments, const std::string& graph = "") {
  const ScratchDir dir;
  std::ranges::replace(arguments, "GRAPH", dir.Write("graph.txt", graph).string());
  arguments.insert(arguments.begin(), "analyze");
  return RunEulerank(arguments);
}

Json AnalyzeAsJson(std::vector<std::string> arguments, const std::string& graph = "") {
  arguments.emplace_back("--json");
  const ProgramResult result = Analyze(arguments, graph);
  EXPECT_EQ(result.exit_status, 0) << result.err;
  return Json::parse(result.out);
}

void ExpectRefused(const std::vector<std::string>& arguments, const std::string& cause) {
  const ProgramResult result = Analyze(arguments, "1 2 3\n");
  EXPECT_EQ(result.exit_status, 2) << cause;
  EXPECT_THAT(result.err, HasSubstr(cause));
  EXPECT_EQ(result.out, "");
}

// Vertices 100, 101, ... in levels of `width`; each follows all of the next level.
std::string Layers(int levels, int width) {
  std::string text;
  for (int u = 0; u < (levels - 1) * width; ++u) {
    for (int i = 0; i < width; ++i) {
      absl::StrAppend(&text, 100 + u, " ", 100 + (u / width + 1) * width + i, "\n");
    }
  }
  return text;
}

TEST(AnalyzeBound, GivesThePapersTwoCycleForItsExample) {
  const Json bound =
      AnalyzeAsJson({"bound", SourceFile("datasets/example.txt"), "--greedy", "greedy-d"});
  EXPECT_EQ(bound["exact"], "gr-u-d");
  EXPECT_EQ(bound["gap"], 2);
  EXPECT_EQ(bound["cycle_weight"], 2);
  EXPECT_EQ(bound["k_cycles"], Json::parse(R"([{"k": 2, "cycles": 1, "positive": 6, "negative": 4,
                                               "ratio": 1.5, "max_ratio": 1.5, "violations": 0}])"));
  EXPECT_EQ(bound["shortest_violation"], nullptr);
}

TEST(AnalyzeBound, NamesACycleThatBreaksTheTheorem) {
  EXPECT_THAT(Analyze({"bound", "GRAPH"}, "10 12\n10 13\n11 10\n11 12\n12 13\n13 11\n").out,
              AllOf(HasSubstr("above the paper's bound"), HasSubstr("10 > 11 > 12")));
}

TEST(AnalyzeLevels, RecoversPlantedLevelsAndNamesTheTop) {
  const Json levels =
      AnalyzeAsJson({"levels", "--higher", "109", "100", "GRAPH", "--top", "1"}, Layers(5, 2));
  EXPECT_EQ(levels["hierarchy_score"], 1);
  for (const char* ranking : {"rank", "agony_rank", "greedy_rank"}) {
    EXPECT_EQ(levels[ranking]["levels"].size(), 5);
    EXPECT_EQ(levels[ranking]["levels"][4],
              Json({{"vertices", 2}, {"share", 0.2}, {"mean_in_minus_out", 2}}));
    EXPECT_EQ(levels[ranking]["top"], Json::parse(R"([{"vertex": "108", "rank": 4}])"));
  }
  EXPECT_EQ(levels["strictly_higher"], Json({{"exact", true}, {"greedy", true}}));
}

TEST(AnalyzeLevels, PoolsHighLevelsOnTheTerminal) {
  EXPECT_THAT(Analyze({"levels", "GRAPH"}, Layers(100, 1)).out,
              AllOf(HasSubstr("20+"), HasSubstr("80.0% (+0.0)"), HasSubstr("199 (99)")));
}

TEST(AnalyzeLevels, ReadsAnUntidyListOfKnownVerticesAndReportsStrangers) {
  const ScratchDir dir;
  const std::string known =
      dir.Write("known.csv", "# stars\nId,Followers\n199,5\n\n\"198\"\n 199 \n100 7\n150;\n7\n");
  const ProgramResult result =
      Analyze({"levels", "GRAPH", "--known", known, "--json"}, Layers(100, 1));
  EXPECT_THAT(result.err, AllOf(HasSubstr("header on line 2"), HasSubstr("not in the graph: 7")));
  const Json levels = Json::parse(result.out);
  EXPECT_EQ(levels["known"], Json::parse(R"({"found": 4, "missing": ["7"]})"));
  EXPECT_EQ(levels["rank"]["known_in_top_1_percent"], 0.25);
  EXPECT_EQ(levels["greedy_rank"]["known_in_top_2_percent"], 0.5);
}

TEST(AnalyzeMobility, MatchesTwoFilesByName) {
  const ScratchDir dir;
  const Json mobility = AnalyzeAsJson({"mobility", dir.Write("a.txt", "1 2\n2 3\n3 4\n4 5\n5 9\n"),
                                       dir.Write("b.txt", "0 5\n5 2\n2 3\n3 4\n4 1\n7 0\n")});
  EXPECT_EQ(mobility["matched"], 5);
  EXPECT_EQ(mobility["left"], 1);
  EXPECT_EQ(mobility["joined"], 2);
  for (const char* ranking : {"agony_rank", "greedy_rank"}) {
    EXPECT_EQ(mobility[ranking]["matrix"][0], Json({0, 0, 0, 0, 1}));
    EXPECT_EQ(mobility[ranking]["risers"], Json::parse(R"([{"vertex":"1","from":0.1,"to":0.9}])"));
    EXPECT_EQ(mobility[ranking]["fallers"], Json::parse(R"([{"vertex":"5","from":0.9,"to":0.1}])"));
  }
}

TEST(AnalyzeMobility, AFileAgainstItselfShowsNoMovement) {
  const std::string example = SourceFile("datasets/example.txt");
  const Json mobility = AnalyzeAsJson({"mobility", example, example});
  EXPECT_EQ(mobility["agony_rank"]["moved"], 0);
  EXPECT_EQ(mobility["greedy_rank"]["moved"], 0);
  EXPECT_THAT(Analyze({"mobility", example, example}).out, HasSubstr("0.0% changed fifth"));
}

TEST(AnalyzeMobility, CutoffsAreInclusiveAndMayBeDates) {
  const ScratchDir dir;
  const std::string timed =
      dir.Write("timed.txt", "1 2 86400\n2 3 86401\n3 4 172800\n4 5 172801\n");
  const Json numbers = AnalyzeAsJson({"mobility", timed, "--cutoffs", "86400", "172800"});
  EXPECT_EQ(numbers["matched"], 2);
  EXPECT_EQ(numbers["joined"], 2);
  EXPECT_EQ(numbers, AnalyzeAsJson({"mobility", "--cutoffs", "1970-01-02",
                                    "1970-01-03T01:00:00+01:00", timed}));
  ExpectRefused({"mobility", timed, "--cutoffs", "5", "86400"}, "no edge is as early");
}

TEST(AnalyzeMobility, FindsTheTimesOrTakesTheirColumnByName) {
  const ScratchDir dir;
  const std::string rated =
      dir.Write("rated.csv", "1,2,4,1300000000\n2,3,-1,1350000000\n3,4,2,1400000000\n");
  const std::string dated = dir.Write("dated.csv",
                                      "Opened,Closed,from,to\n2011-03-13,2020-01-01,1,2\n2012-10-"
                                      "12 08:00,2020-01-01,2,3\n2014-05-13,2020-01-01,3,4\n");
  const auto cut = [](std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"mobility", "--cutoffs", "2012-01-01", "2014-01-01"});
    return arguments;
  };
  EXPECT_EQ(AnalyzeAsJson(cut({rated}))["joined"], 1);
  EXPECT_EQ(AnalyzeAsJson(cut({dated, "--time-column", "opened"})), AnalyzeAsJson(cut({rated})));
  ExpectRefused(cut({rated, "--time-column", "3"}), "no row lies between the cut-offs");
  ExpectRefused(cut({rated, "--time-column", "2"}), "taken for vertices, not times");
  ExpectRefused(cut({dated}), "choose it with --time-column");
  ExpectRefused({"mobility", rated, "--cutoffs", "2015-01-01", "2016-01-01"},
                "no row lies between");
}

TEST(AnalyzeDirections, GivesNoAccuracyWhereAllAreTies) {
  EXPECT_THAT(Analyze({"directions", "GRAPH", "--training", "0.5"}, "1 2\n3 4\n").out,
              ::testing::ContainsRegex("degree +- +- +0.0000"));
}

TEST(AnalyzeDirections, TakesThePairsColumnsAsAGraphsAndCountsThoseAlreadyJoined) {
  const ScratchDir dir;
  const std::string pairs = dir.Write("pairs.csv", ",target,source\n100,105,100\n101,102,100\n");
  const Json oriented = AnalyzeAsJson({"directions", "GRAPH", "--pairs", pairs}, Layers(3, 2));
  EXPECT_EQ(oriented["pairs"][0]["first"], "100");
  EXPECT_EQ(oriented["pairs"][0]["rank"], "forward");
  EXPECT_EQ(oriented["pairs_in_graph"], 1);
}

TEST(AnalyzeLevels, TakesNoRowNumbersForKnownVertices) {
  const ScratchDir dir;
  const std::string known = dir.Write("known.csv", ",user\n100,199\n101,7\n");
  EXPECT_EQ(AnalyzeAsJson({"levels", "GRAPH", "--known", known}, Layers(100, 1))["known"],
            Json::parse(R"({"found": 1, "missing": ["7"]})"));
}

TEST(Analyze, TellsOfALongStep) {
  // The graph arrives only once the program has said that it is waiting.
  const ScratchDir dir;
  const ProgramResult result = RunProgram(
      {"sh", "-c",
       R"((for i in $(seq 300); do grep -qs reading "$1" && break; sleep 0.1; done; echo 1 2) | "$0" analyze levels - 2>"$1")",
       EULERANK_PROGRAM, dir / "err"});
  EXPECT_EQ(result.exit_status, 0);
  EXPECT_THAT(FileContent(dir / "err"), HasSubstr("2 s: reading -"));
}

TEST(AnalyzeDirections, RecoversPlantedDirectionsBesideTheBaseline) {
  const Json directions = AnalyzeAsJson({"directions", "GRAPH", "--seeds", "3"}, Layers(4, 50));
  EXPECT_EQ(directions["accuracy"], 1);
  EXPECT_GT(directions["coverage"], 0.99);
  EXPECT_EQ(directions["training_edges"], 1500);
  EXPECT_LT(directions["degree"]["accuracy"], 0.9);
  const Json& by_seed = directions["degree"]["accuracy_by_seed"];
  ASSERT_EQ(by_seed.size(), 3);
  EXPECT_NE(by_seed[0], by_seed[1]);
}

TEST(AnalyzeDirections, OrientsPairsInTheirOwnOrder) {
  const ScratchDir dir;
  const std::string pairs =
      dir.Write("pairs.csv", "Source,Target\n105,100\n100\t104\tx\n102;103\n100  7\n");
  const Json oriented = AnalyzeAsJson({"directions", "GRAPH", "--pairs", pairs}, Layers(3, 2));
  std::vector<std::string> words;
  for (const Json& pair : oriented["pairs"]) words.push_back(pair["rank"]);
  EXPECT_THAT(words, ::testing::ElementsAre("backward", "forward", "tie", "unknown"));
  EXPECT_EQ(oriented["pairs"][3]["second"], "7");
}

TEST(Analyze, ListsTakeNamesWithSpacesCommasAccentsAndHashes) {
  const ScratchDir dir;
  const std::string graph = "Source,Target\nAnn,Zoë\nZoë,\"Lee, Bo\"\n\"Lee, Bo\",#top\n";
  const std::string known =
      dir.Write("known.txt", "name\r\nZo\xeb\r\nLee, Bo\r\n#top\r\n# no one\r\nAnn Lee\r\n");
  EXPECT_EQ(AnalyzeAsJson({"levels", "GRAPH", "--known", known}, graph)["known"],
            Json::parse(R"({"found": 3, "missing": ["Ann Lee"]})"));

  const std::string pairs =
      dir.Write("pairs.csv", "\xef\xbb\xbf#top,\"Lee, Bo\"\nAnn Zoë Jr,#top\n");
  const Json oriented = AnalyzeAsJson({"directions", "GRAPH", "--pairs", pairs}, graph)["pairs"];
  ASSERT_EQ(oriented.size(), 2);
  EXPECT_EQ(oriented[0]["rank"], "backward");
  EXPECT_EQ(oriented[1]["rank"], "unknown");
}

TEST(Analyze, RefusesBadInputWithItsCause) {
  const ScratchDir dir;
  ExpectRefused({"levels", dir / "absent.txt"}, "absent.txt");
  ExpectRefused({"levels", dir.Write("empty.txt", "from,to\n")}, "has no edges");
  ExpectRefused({"levels", "GRAPH", "--top", "-1"}, "--top");
  ExpectRefused({"levels", "GRAPH", "--higher", "1", "8"}, "no vertex 8");
  ExpectRefused({"levels", "GRAPH", "--known", dir.Write("k.txt", "8\n")}, "no row names");
  ExpectRefused({"directions", "GRAPH"}, "too few");
  ExpectRefused({"directions", "GRAPH", "--seeds", "0"}, "--seeds");
  ExpectRefused({"directions", "GRAPH", "--pairs", dir.Write("p.txt", "1 2\n1\n")},
                "p.txt: line 2: expected two");
  ExpectRefused({"mobility", "GRAPH"}, "two graph files");
  ExpectRefused({"mobility", "GRAPH", dir.Write("b.txt", "8 9\n")}, "no vertex in common");
  ExpectRefused({"mobility", "-", "--cutoffs", "1", "2"}, "not a pipe");
  ExpectRefused({"mobility", "GRAPH", "--cutoffs", "2", "1"}, "earlier time first");
  ExpectRefused({"mobility", "GRAPH", "--cutoffs", "1", "2012-02-30"}, "nor a date");
  ExpectRefused({"bound", "GRAPH", "--exact", "greedy-r"}, "--exact");
}

TEST(AnalyzeChance, PutsItsVerdictInWords) {
  EXPECT_THAT(Analyze({"chance", "GRAPH"}, Layers(3, 5)).out, HasSubstr("more than noise"));
  EXPECT_THAT(Analyze({"chance", "GRAPH"}, "1 2\n2 3\n").out, HasSubstr("cannot tell"));
  EXPECT_THAT(Analyze({"chance", "GRAPH"}, "1 2\n2 3\n1 3\n").out, HasSubstr("no evidence"));
  EXPECT_THAT(RunEulerank({"chance"}).err, HasSubstr("eulerank analyze chance"));
  EXPECT_THAT(Analyze({"chance", "GRAPH", "--shuffles", "19"}, Layers(3, 5)).out,
              HasSubstr("So few shuffles"));
  ExpectRefused({"chance", "GRAPH", "--shuffles", "0"}, "shuffles must be from 1");
  ExpectRefused({"chance", "GRAPH", "--shuffles", "-1"}, "--shuffles");
}

TEST(AnalyzeRanks, SaysWhatItTakesForGames) {
  const std::vector<std::string> resample = {"ranks", "GRAPH", "--resamples", "100", "--weighted"};
  EXPECT_THAT(Analyze(resample, "1 2 7\n2 1 2\n").out, HasSubstr("9 independent games"));
  const ProgramResult refused = Analyze(resample, "1 2 0.5\n");
  EXPECT_EQ(refused.exit_status, 2);
  EXPECT_THAT(refused.err, HasSubstr("these weights have decimals"));
}

}  // namespace
}  // namespace eulerank::test
