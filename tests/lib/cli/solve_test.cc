#include <nlohmann/json.hpp>
#include <sstream>

#include "absl/strings/str_replace.h"
#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

using testing::HasSubstr;
namespace fs = std::filesystem;

std::uint64_t AgonyRankSum(const fs::path& folder) {
  std::istringstream rows(FileContent(folder / "ranks.tsv"));
  std::uint64_t sum = 0;
  std::string row;
  for (std::getline(rows, row); std::getline(rows, row);)
    sum += std::stoull(row.substr(row.rfind('\t')));
  return sum;
}

// Solves and verifies each file that the folder's expected.tsv lists.
void ExpectListedAnswers(const fs::path& folder) {
  std::istringstream rows(FileContent(folder / "expected.tsv"));
  std::string file;
  std::getline(rows, file);
  int checked = 0;
  for (std::array<std::uint64_t, 5> known{};
       rows >> file >> known[0] >> known[1] >> known[2] >> known[3] >> known[4]; ++checked) {
    const ScratchDir out;
    const ProgramResult solved =
        RunEulerank({"solve", folder / file, "--json", "--out", out.path()});
    ASSERT_EQ(solved.exit_status, 0) << solved.err;
    const auto json = nlohmann::json::parse(solved.out);
    EXPECT_THAT(known,
                testing::ElementsAre(json.value("vertices", 0U), json.value("edges", 0U),
                                     json.value("eulerian_edges", 0U),
                                     json.value("agony_levels", 0U), AgonyRankSum(out.path())))
        << file;
    EXPECT_TRUE(json.value("certified", false));
    EXPECT_EQ(RunEulerank({"verify", folder / file, out.path()}).exit_status, 0) << file;
  }
  EXPECT_GT(checked, 0);
}

void ExpectRefusal(const fs::path& file, const std::string& cause) {
  const ScratchDir scratch;
  const ProgramResult result = RunEulerank({"solve", file, "--out", scratch / "out"});
  EXPECT_EQ(result.exit_status, 2) << file;
  EXPECT_THAT(result.err, testing::AllOf(HasSubstr(file.filename()), HasSubstr(cause)));
  EXPECT_EQ(result.out, "");
  EXPECT_FALSE(exists(scratch / "out"));
}

TEST(SolveCommand, ReadsTheSmallFiles) { ExpectListedAnswers(SourceFile("tests/data/small")); }

TEST(SolveCommand, ReadsThePublishedFilesAndRefusesTheUndirectedOne) {
  const auto inputs = DataFile("../inputs");
  if (!inputs) GTEST_SKIP() << "no inputs/ beside EULERANK_DATA_DIR";
  ExpectListedAnswers(*inputs / "published");
  ExpectRefusal(*inputs / "refused/marsden-edges.csv", "undirected");
}

TEST(SolveCommand, RefusesBadFilesNamingThemAndTheCause) {
  const fs::path refused = SourceFile("tests/data/refused");
  ExpectRefusal(refused / "cut-short.txt.gz", "cut off");
  ExpectRefusal(refused / "error-page.txt", "web page");
  ExpectRefusal(refused / "fewer-entries-than-declared.mtx", "declares 5 entries");
  ExpectRefusal(refused / "one-field-on-line-3.txt", "line 3");
  ExpectRefusal(refused / "absent.txt", "No such file");
  ExpectRefusal(refused, "directory");
}

TEST(SolveCommand, ReadsStandardInputAndSaysWhatItDidOnOneLine) {
  const ProgramResult result = RunEulerank({"solve", "-"}, "1 2\n2 1\n2 2\n");
  EXPECT_THAT(result.out, HasSubstr("2 edges (pd-u: certified maximum)"));
  EXPECT_EQ(result.err,
            "standard input: edge list; 2 vertices, 2 edges (1 -> 2, 2 -> 1); 1 self-loop "
            "dropped, 0 repeats merged\n");
}

TEST(SolveCommand, ExitsWithTwoOnBadUsage) {
  EXPECT_EQ(RunEulerank({"solve"}).exit_status, 2);
  EXPECT_EQ(RunEulerank({"solve", "-", "--algorithm", "best"}).exit_status, 2);
  EXPECT_EQ(RunEulerank({"solve", "-", "--threads", "-1"}).exit_status, 2);
  EXPECT_THAT(RunEulerank({"--version"}).out, testing::StartsWith("eulerank "));
}

TEST(Program, NamesAMistypedSubcommandAndListsTheRealOnes) {
  const ProgramResult result = RunEulerank({"solv", "graph.txt"});
  EXPECT_EQ(result.exit_status, 2);
  EXPECT_THAT(result.err, testing::HasSubstr("'solv' is not a subcommand"));
  EXPECT_THAT(result.err, testing::HasSubstr("compare-builds"));
}

TEST(SolveCommand, LeavesAnEarlierSolutionWholeWhenItCannotWrite) {
  const ScratchDir scratch;
  RunEulerank({"generate", "web", "--edges", "5000", "--out", scratch / "large"});
  ASSERT_EQ(RunEulerank({"solve", "-", "--out", scratch / "out"}, "1 2\n").exit_status, 0);
  const ProgramResult result = RunProgram({"prlimit", "--fsize=4000", EULERANK_PROGRAM, "solve",
                                           scratch / "large", "--out", scratch / "out"});
  EXPECT_EQ(result.exit_status, 2);
  EXPECT_THAT(result.err, HasSubstr("cannot write"));
  EXPECT_EQ(RunEulerank({"verify", "-", scratch / "out"}, "1 2\n").exit_status, 0);
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch / "out"), {}),
            KeepsExtendedAttributes(scratch.path()) ? 3 : 4);  // with the list of fingerprints
  EXPECT_THAT(RunEulerank({"solve", scratch / "out/dag.tsv", "--out", scratch / "out"}).err,
              HasSubstr("overwritten"));
}

TEST(GenerateCommand, SaysWhatItCouldNotDo) {
  EXPECT_EQ(RunEulerank({"generate", "social", "--edges", "5000"}).err, "");
  EXPECT_THAT(RunEulerank({"generate", "social", "--edges", "5000", "--vertices", "3"}).err,
              HasSubstr("only 6 edges, not about 5000"));
  EXPECT_THAT(RunEulerank({"generate", "social", "--edges", "99", "--weighted"}).err,
              HasSubstr("ignored without --from: --weighted"));
}

TEST(SolveCommand, SaysSoWhenMemoryRunsOut) {
#ifdef __SANITIZE_ADDRESS__
  GTEST_SKIP() << "AddressSanitizer cannot start under a limit on address space";
#endif
  const ProgramResult result =
      RunProgram({"prlimit", "--as=200000000", EULERANK_PROGRAM, "solve", "-", "--threads", "1"},
                 "*Vertices 9000000\n*Arcs\n1 2\n");
  EXPECT_EQ(result.exit_status, 2);
  EXPECT_THAT(result.err, HasSubstr("out of memory"));
}

// The files as the first release wrote them. They must verify for ever.
TEST(VerifyCommand, AcceptsStoredFilesAndRejectsEveryAlteration) {
  const std::string graph = "a b\nb c\nc a\nc d\n";
  const std::map<std::string, std::string> files = {
      {"eulerian.tsv", "source\ttarget\na\tb\nb\tc\nc\ta\n"},
      {"dag.tsv", "source\ttarget\nc\td\n"},
      {"ranks.tsv", "vertex\trank\tagony_rank\na\t0\t0\nb\t0\t0\nc\t0\t0\nd\t1\t1\n"}};
  const auto verify = [&](const std::vector<std::pair<std::string, std::string>>& edits) {
    const ScratchDir folder;
    for (const auto& [name, text] : files) folder.Write(name, absl::StrReplaceAll(text, edits));
    const ProgramResult result = RunEulerank({"verify", "-", folder.path()}, graph);
    return std::to_string(result.exit_status) + " " + result.err;
  };
  const auto fails_with = [](const char* cause) {
    return testing::AllOf(testing::StartsWith("1 "), HasSubstr(cause));
  };
  EXPECT_THAT(verify({}), testing::StartsWith("0 "));
  EXPECT_THAT(verify({{"c\td\n", ""}}), fails_with("in neither"));
  EXPECT_THAT(verify({{"c\td\n", "c\td\na\tb\n"}}), fails_with("listed too often"));
  EXPECT_THAT(verify({{"c\td\n", "d\tc\n"}}), fails_with("not in the graph"));
  EXPECT_THAT(verify({{"c\td\n", "c\td\nc\ta\n"}, {"c\ta\n", ""}}), fails_with("not Eulerian"));
  EXPECT_THAT(verify({{"c\td\n", "c\td\na\tb\nb\tc\nc\ta\n"}, {"a\tb\nb\tc\nc\ta\n", ""}}),
              fails_with("not proven maximum"));
  EXPECT_THAT(verify({{"d\t1\t1", "d\t2\t1"}}), fails_with("the rank of 'd' is 2"));
  EXPECT_THAT(verify({{"d\t1\t1", "d\t1\t5"}}), fails_with("the agony_rank of 'd' is 5"));
  EXPECT_THAT(verify({{"d\t1\t1\n", ""}}), fails_with("lacks 1"));
  EXPECT_THAT(verify({{"\t0\n", "\t\n"}, {"\t1\n", "\t\n"}}), fails_with("approximate"));
}

TEST(Readme, ShowsTheExampleThatTheTestsCompile) {
  EXPECT_THAT(FileContent(SourceFile("README.md")),
              HasSubstr(FileContent(SourceFile("examples/ranks.cc"))));
}

}  // namespace
}  // namespace eulerank::test
