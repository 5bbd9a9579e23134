// Weights and caps on levels, as a user meets them.
#include <nlohmann/json.hpp>
#include <sstream>

#include "absl/strings/str_replace.h"
#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

using testing::HasSubstr;
using Arguments = std::vector<std::string>;

ProgramResult RunWith(Arguments arguments, const Arguments& more) {
  arguments.insert(arguments.end(), more.begin(), more.end());
  return RunEulerank(arguments);
}

void ExpectFailedCheck(const ProgramResult& result, const std::string& cause) {
  EXPECT_EQ(result.exit_status, 1) << cause << ": " << result.err;
  EXPECT_EQ(result.out, "");
  EXPECT_THAT(result.err, HasSubstr(cause));
}

std::uint64_t SumOfLastColumn(const std::string& table) {
  std::istringstream rows(table);
  std::uint64_t sum = 0;
  std::string row;
  for (std::getline(rows, row); std::getline(rows, row);)
    sum += std::stoull(row.substr(row.rfind('\t')));
  return sum;
}

// Solves and verifies each row of the table, and returns their number.
int ExpectListedAgonies(const std::filesystem::path& folder, const std::filesystem::path& table) {
  std::istringstream rows(FileContent(table));
  std::string file;
  std::string weighted;
  std::string cap;
  std::getline(rows, file);
  int checked = 0;
  for (std::array<double, 4> known{};
       rows >> file >> weighted >> cap >> known[0] >> known[1] >> known[2] >> known[3]; ++checked) {
    Arguments flags;
    if (weighted == "yes") flags.emplace_back("--weighted");
    if (cap != "-") flags.push_back("--max-levels=" + cap);
    const ScratchDir out;
    const ProgramResult solved =
        RunWith({"solve", folder / file, "--json", "--out", out.path()}, flags);
    EXPECT_EQ(solved.exit_status, 0) << solved.err;
    const auto json = nlohmann::json::parse(solved.out);
    EXPECT_THAT(known, testing::ElementsAre(json.value("vertices", 0U), json.value("agony", 0.0),
                                            json.value("agony_levels", 0U),
                                            SumOfLastColumn(FileContent(out / "ranks.tsv"))))
        << file << " " << cap;
    EXPECT_EQ(json["certified"], true);
    EXPECT_EQ(RunWith({"verify", folder / file, out.path()}, flags).exit_status, 0) << file;
  }
  return checked;
}

TEST(WeightedSolve, GivesTheAnswersOfALinearProgram) {
  const std::filesystem::path folder = SourceFile("tests/data/weighted");
  EXPECT_EQ(ExpectListedAgonies(folder, folder / "expected.tsv"), 9);
}

// LEMON and Tatti's program agree on each agony; the ranks are Tatti's.
TEST(WeightedSolve, GivesTheKnownAnswersOfRealGraphs) {
  const auto folder = DataFile("../inputs/weighted");
  if (!folder) GTEST_SKIP() << "no inputs/ beside EULERANK_DATA_DIR";
  EXPECT_EQ(ExpectListedAgonies(*folder, SourceFile("tests/data/real-weighted.tsv")), 11);

  const ScratchDir out;
  const ProgramResult florida =
      RunEulerank({"solve", *folder / "Florida.paj", "--weighted", "--json", "--out", out.path()});
  EXPECT_NEAR(nlohmann::json::parse(florida.out)["agony"].get<double>(), 685.5897377, 5e-8);
  EXPECT_EQ(RunEulerank({"verify", *folder / "Florida.paj", out.path(), "--weighted"}).exit_status,
            0);
}

class WeightedFiles : public testing::Test {
 protected:
  ProgramResult Solve(const Arguments& flags) const {
    return RunWith({"solve", graph_, "--out", scratch_.path()}, flags);
  }
  ProgramResult Verify(const Arguments& flags) const {
    return RunWith({"verify", graph_, scratch_.path()}, flags);
  }
  ProgramResult VerifyEdges(const std::string& rows, const Arguments& flags = {}) const {
    return RunWith({"verify", graph_, scratch_.Write("edges", rows)}, flags);
  }
  void Replace(const std::string& file, const std::string& from, const std::string& to) const {
    scratch_.Write(file, absl::StrReplaceAll(FileContent(scratch_ / file), {{from, to}}));
  }

  ScratchDir scratch_;
  std::string graph_ = scratch_.Write("g.csv", "from,to,weight\na,b,2.5\nb,a,1\nb,c,4\nc,d,4\n");
};

TEST_F(WeightedFiles, HaveAnEdgeThatIsKeptInPartTwice) {
  EXPECT_THAT(Solve({"--weighted"}).out,
              HasSubstr("agony       2 (pd-u, certified: the least)\nlevels      4 by agony "
                        "rank\ntop level   'd'\n"));
  EXPECT_EQ(FileContent(scratch_ / "eulerian.tsv"), "source\ttarget\tweight\na\tb\t1\nb\ta\t1\n");
  EXPECT_EQ(FileContent(scratch_ / "dag.tsv"),
            "source\ttarget\tweight\na\tb\t1.5\nb\tc\t4\nc\td\t4\n");
  EXPECT_EQ(Verify({"--weighted"}).out,
            "certified: an agony of 2 is the least, and the ranks are right\n");
  ExpectFailedCheck(Verify({}), "pass --weighted");
}

TEST_F(WeightedFiles, FailWhenCorrupted) {
  for (const auto& [file, from, to, cause] : std::vector<std::array<std::string, 4>>{
           {"dag.tsv", "1.5", "1.6", "past its weight of 2.5"},
           {"dag.tsv", "1.5", "1.4", "in neither"},
           {"dag.tsv", "1.5", "1.51", "multiple of 0.1"},
           {"dag.tsv", "1.5", "", "multiple of 0.1"},
           {"eulerian.tsv", "\t1\n", "\t-1\n", "0 or a positive multiple"},
           {"ranks.tsv", "d\t3\t3", "d\t3\t2", "not proven"},
           {"ranks.tsv", "d\t3\t3", "d\t3\t4", "should be 3"}}) {
    ASSERT_EQ(Solve({"--weighted"}).exit_status, 0);
    Replace(file, from, to);
    ExpectFailedCheck(Verify({"--weighted"}), cause);
  }
  ASSERT_EQ(Solve({"--weighted"}).exit_status, 0);
  Replace("eulerian.tsv", "a\tb\t1", "a\tb\t2");
  Replace("dag.tsv", "1.5", "0.5");
  ExpectFailedCheck(Verify({"--weighted"}), "not Eulerian");
}

TEST_F(WeightedFiles, ProveOnlyTheirOwnCap) {
  EXPECT_THAT(Solve({"--weighted", "--max-levels=2"}).out,
              HasSubstr("7.5 (pd-u, certified: the least within 2 levels)"));
  EXPECT_THAT(Verify({"--weighted", "--max-levels=2"}).out,
              HasSubstr("7.5 is the least within 2 levels"));
  for (const Arguments& flags : {Arguments{"--weighted"},
                                 {"--weighted", "--max-levels=1"},
                                 {"--weighted", "--max-levels=3"}})
    ExpectFailedCheck(Verify(flags), "solved with --max-levels 2");
  for (const char* cap : {"--max-levels=0", "--max-levels=-1", "--max-levels=4294967297"})
    EXPECT_EQ(Solve({cap}).exit_status, 2);
}

TEST_F(WeightedFiles, MayBeABareEdgeSet) {
  for (const char* rows : {"a b\nb a\n", "# mine\nsource,target\r\nb,a\r\na,b\r\n"})
    EXPECT_EQ(VerifyEdges(rows).out, "certified: 2 edges are the maximum\n");
  ExpectFailedCheck(VerifyEdges(""), "not maximum: it reaches 0 of the possible 2");
  ExpectFailedCheck(VerifyEdges("a b\n"), "not Eulerian");
  ExpectFailedCheck(VerifyEdges("a b\nb a\nb x\n"), "line 3: the graph has no vertex 'x'");
  ExpectFailedCheck(VerifyEdges("8 9\na b\nb a\n"), "line 1: the graph has no vertex '8'");
  ExpectFailedCheck(VerifyEdges("a b\nb a\nc c\n"), "is not in the graph");
  ExpectFailedCheck(VerifyEdges("a b\nb a\na b\nb a\n"), "too often");
  ExpectFailedCheck(VerifyEdges("c b\n"), "check --reverse");
  EXPECT_EQ(VerifyEdges("a b 1\nb a\n", {"--weighted"}).exit_status, 0);
  ExpectFailedCheck(VerifyEdges("a b 0.5\nb a 0.5\n", {"--weighted"}),
                    "reaches 1 of the possible 2");
  EXPECT_EQ(RunEulerank({"verify", graph_, scratch_ / "absent"}).exit_status, 2);
}

TEST_F(WeightedFiles, AreNotCertifiedAsTheAnswerToAnotherQuestion) {
  for (const std::string name : {"weight", "Weight"})
    ExpectFailedCheck(VerifyEdges("source target " + name + "\na b 1\nb a 1\n"), "pass --weighted");
  const auto on_dag = [&](const char* answer) {
    return RunEulerank({"verify", "-", scratch_.Write("answer", answer)}, "1 2\n");
  };
  EXPECT_EQ(on_dag("source,target\n").exit_status, 0);
  ExpectFailedCheck(on_dag("Segmentation fault\n\n# done\n"), "neither an edge nor a header");
  EXPECT_EQ(RunEulerank({"verify", "-", "/dev/stdin"}, "1 2\n").exit_status, 2);
}

TEST_F(WeightedFiles, HaveTheRanksThatCanAlsoBePrinted) {
  ASSERT_EQ(Solve({}).exit_status, 0);
  EXPECT_EQ(RunEulerank({"solve", graph_, "--out", "-"}).out, FileContent(scratch_ / "ranks.tsv"));
  EXPECT_FALSE(std::filesystem::exists("-"));
  EXPECT_EQ(RunEulerank({"solve", graph_, "--out", "-", "--json"}).exit_status, 2);
  EXPECT_THAT(RunEulerank({"solve", graph_}).out, HasSubstr("add --out"));
}

TEST_F(WeightedFiles, AreAnalysedButNotByThePapersAlgorithms) {
  const ProgramResult result = RunEulerank(
      {"analyze", "levels", graph_, "--weighted", "--each-k", "--json", "--higher", "b", "a"});
  const auto json = nlohmann::json::parse(result.out);
  std::vector<double> agonies;
  for (const auto& row : json["agony_by_levels"]) agonies.push_back(row["agony"]);
  EXPECT_THAT(agonies, testing::ElementsAre(11.5, 7.5, 3.5, 2));
  EXPECT_DOUBLE_EQ(json["hierarchy_score"].get<double>(), 1 - 2 / 11.5);
  EXPECT_EQ(json["agony_rank"]["levels"][0]["mean_in_minus_out"], -1.5);
  EXPECT_EQ(json["strictly_higher"]["exact"], true);
  for (const char* analysis : {"bound", "directions"})
    EXPECT_THAT(RunEulerank({"analyze", analysis, graph_, "--weighted"}).err,
                HasSubstr("takes no weights"));
}

// The rows are those that the first release wrote.
TEST_F(WeightedFiles, OfTheFirstReleaseStillVerify) {
  const auto store = [&](const std::string& graph, const std::string& from, const std::string& to) {
    scratch_.Write("g.csv", graph);
    scratch_.Write("eulerian.tsv", "source\ttarget\n");
    scratch_.Write("dag.tsv", "source\ttarget\n" + from + "\t" + to + "\n");
    scratch_.Write("ranks.tsv", "vertex\trank\tagony_rank\n" + from + "\t0\t0\n" + to + "\t1\t1\n");
    return Verify({});
  };
  EXPECT_EQ(store("*Vertices 2\n1 \"&#34;a&#34;\"\n2 \"b \\\"c\\\"\"\n*Arcs\n1 2\n", "&#34;a&#34;",
                  "b \\")
                .exit_status,
            0);
  EXPECT_EQ(store("*Vertices 2\n1 \"b \\\"d\\\"\"\n2 \"b \\\"c\\\"\"\n*Arcs\n1 2\n", "1", "2")
                .exit_status,
            0);
  const ProgramResult citations = store("cited,citing\n1,2\n", "1", "2");
  EXPECT_EQ(citations.exit_status, 0);
  EXPECT_THAT(citations.err, HasSubstr("pass --reverse"));
}

}  // namespace
}  // namespace eulerank::test
