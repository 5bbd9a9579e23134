// Every subcommand that writes, aimed at its own input and at other people's files.
#include "bench/commands/writing.h"

namespace eulerank::test {
namespace {

constexpr const char* kIsInput = "is an input of this command";

TEST_F(Writing, GenerateSparesItsInputByAnyName) {
  create_symlink("g.txt", home_ / "soft");
  create_hard_link(home_ / "g.txt", home_ / "hard");
  for (const char* out : {"g.txt", "./g.txt", "soft", "hard", "new/../g.txt"})
    ExpectRefused({"generate", "--from", "g.txt", "--fraction", "0.5", "--out", out}, kIsInput);
  for (const char* script :
       {R"("$0" generate --from - --out g.txt <g.txt)", R"("$0" generate --from g.txt >>g.txt)"}) {
    EXPECT_THAT(Shell(script).err, HasSubstr(kIsInput));
  }
  EXPECT_EQ(FileContent(home_ / "g.txt"), kTriangleAndTail);

  home_.Write("named", "old");
  EXPECT_EQ(Run({"generate", "--from", "g.txt", "--out", "named"}).exit_status, 0);
  EXPECT_THAT(FileContent(home_ / "named"), HasSubstr("3\t4"));
}

TEST_F(Writing, SolveReplacesOnlyAnEarlierSolution) {
  ExpectEachSpared({"solve", "g.txt", "--out", "theirs"}, {"eulerian.tsv", "dag.tsv", "ranks.tsv"});
  for (int again = 0; again < 2; ++again)
    EXPECT_EQ(Run({"solve", "g.txt", "--out", "theirs"}).exit_status, 0);
  ExpectRefused({"solve", "theirs/dag.tsv", "--out", "theirs"}, kIsInput);
  EXPECT_THAT(Shell(R"("$0" solve - --out theirs <theirs/dag.tsv)").err, HasSubstr(kIsInput));
}

TEST_F(Writing, RunSparesItsInputsEvenInItsOwnFolder) {
  home_.Write("run1/cells.csv", "source,target\n1,2\n");
  home_.Write("csv.yaml", "datasets: [g.txt, run1/cells.csv]\nalgorithms: pd-u\n");
  ExpectRefused({"run", "csv.yaml", "--out", "run1"}, kIsInput);
  ExpectRefused({"run", "csv.yaml", "--out", "run1", "--filter", "^g"}, kIsInput);
  home_.Write("run2/results.json", R"({"datasets": "../g.txt", "algorithms": "pd-u"})");
  ExpectRefused({"run", "run2/results.json", "--out", "run2"}, kIsInput);
}

TEST_F(Writing, RunAndReportSpareOtherPeoplesFiles) {
  ExpectEachSpared({"run", "c.yaml", "--out", "theirs"}, {"results.json", "cells.csv"});
  EXPECT_FALSE(exists(home_ / "theirs/records")) << "the refusal came after the cells had run";
  ExpectEachSpared({"run", "c.yaml", "--out", "theirs"}, {"tables/times.tex"});
  ExpectEachSpared({"report", "theirs"}, {"report.html", "plots/efficiency.gp"});
}

TEST_F(Writing, RunWorksBesideOtherFilesUntilOneOfItsOwnIsEdited) {
  for (int again = 0; again < 2; ++again)
    EXPECT_EQ(Run({"run", "c.yaml", "--out", "."}).exit_status, 0);
  home_.Write("results.json", "mine");
  ExpectRefused({"run", "c.yaml", "--out", "."}, "has been edited");
  home_.Write("c.yaml", "datasets: {name: g, file: g.txt}\nalgorithms: ds-u\n");
  EXPECT_EQ(Run({"run", "c.yaml", "--out", ".", "--no-report"}).exit_status, 0);
  EXPECT_EQ(FileContent(home_ / "results.json"), "mine");
  EXPECT_FALSE(exists(home_ / "cells.csv"));
}

TEST_F(Writing, RunGoesOnPastAnEditInAFolderThatAnyReleaseMade) {
  ASSERT_EQ(Run({"report", "run2"}).exit_status, 0);
  remove(home_ / "run2/.eulerank-files");  // as an earlier release left it
  for (const std::string run : {"run1", "run2"}) {
    for (int again = 0; again < 2; ++again) {
      home_.Write(run + "/cells.csv", "edited");
      EXPECT_EQ(Run({"report", run}).exit_status, 0);
      EXPECT_THAT(FileContent(home_ / run / "cells.csv"), HasSubstr("pd-u"));
      EXPECT_EQ(FileContent(home_ / run / ("cells.csv.kept-" + std::to_string(again + 1))),
                "edited");
    }
  }
}

TEST_F(Writing, RecordsAloneDoNotMakeAFolderOurs) {
  copy(home_ / "run1/records", home_ / "records");
  home_.Write("results.json", "mine");
  ExpectRefused({"report", "."}, "results.json would be overwritten");
}

TEST_F(Writing, RunLeavesNoReportOlderThanItsRecords) {
  const Words quietly = {"run", "c.yaml", "--out", "run1", "--no-report"};
  ASSERT_EQ(Run({"report", "run1"}).exit_status, 0);
  remove(home_ / "run1/.eulerank-files");  // as an earlier release left it
  home_.Write("run1/tables/mine.md", "mine");
  EXPECT_EQ(Run(quietly).exit_status, 0);
  EXPECT_TRUE(exists(home_ / "run1/tables/times.md")) << "no record has changed";

  home_.Write("c.yaml", "datasets: {name: g, file: g.txt}\nalgorithms: [pd-u, ds-u]\n");
  EXPECT_THAT(Run(quietly).err, HasSubstr("removed the earlier report"));
  for (const char* name : {"tables/times.md", "plots/efficiency.gp", "cells.csv", "report.html"})
    EXPECT_FALSE(exists(home_ / "run1" / name)) << name;
  EXPECT_EQ(FileContent(home_ / "run1/tables/mine.md"), "mine");
}

TEST_F(Writing, PlotsSpareOtherPeoplesFilesAndTheirInputs) {
  if (RunProgram({"gnuplot", "--version"}).exit_status != 0) GTEST_SKIP() << "no gnuplot";
  const Words levels = {"analyze", "levels", "g.txt", "--plot", "theirs"};
  const Words trend = {"trend", "run1", "run2", "--out", "theirs"};
  ExpectEachSpared(levels, {"agony_by_levels.gp", "agony_by_levels.svg"});
  ExpectEachSpared(trend, {"trend.gp", "trend.pdf"});
  for (const Words& plot : {levels, trend, levels, trend}) EXPECT_EQ(Run(plot).exit_status, 0);
  remove(home_ / "theirs/.eulerank-files");  // as an earlier release left it
  for (const Words& plot : {levels, trend}) EXPECT_EQ(Run(plot).exit_status, 0);

  ASSERT_EQ(Run({"analyze", "levels", "g.txt", "--plot", "ours"}).exit_status, 0);
  home_.Write("ours/agony_by_levels.pdf", kTriangleAndTail);
  ExpectRefused({"analyze", "levels", "ours/agony_by_levels.pdf", "--plot", "ours"}, kIsInput);
}

TEST_F(Writing, PlotsSpareTheShippedTemplates) {
  // An installation of its own, so that a failure cannot harm the source.
  create_directory(home_ / "bin");
  copy(std::filesystem::path(EULERANK_PROGRAM), home_ / "bin");
  home_.Write("share/eulerank/datasets/manifest.yaml", "");
  copy(SourceFile("plots"), home_ / "share/eulerank/plots",
       std::filesystem::copy_options::recursive);
  EXPECT_THAT(Shell("bin/eulerank analyze levels g.txt --plot share/eulerank/plots").err,
              HasSubstr(kIsInput));
  EXPECT_EQ(FileContent(home_ / "share/eulerank/plots/agony_by_levels.gp"),
            FileContent(SourceFile("plots/agony_by_levels.gp")));
}

TEST_F(Writing, FetchSparesOtherPeoplesFiles) {
  home_.Write("mirror/CollegeMsg.txt.gz", kTriangleAndTail);
  home_.Write("data/CollegeMsg.txt.gz", "1 2\n");
  for (const char* data : {"data", "mirror"}) {
    const auto before = AllFiles();
    EXPECT_EQ(Run({"datasets", "fetch", "CollegeMsg", "--data-dir", data, "--mirror",
                   "file://" + (home_ / "mirror").string()})
                  .exit_status,
              1);
    EXPECT_EQ(AllFiles(), before);
  }
}

TEST_F(Writing, KeepsAFilesPermissions) {
  using std::filesystem::perms;
  const std::map<std::string, Words> writers = {
      {"answer/ranks.tsv", {"solve", "g.txt", "--out", "answer"}},
      {"sample", {"generate", "--from", "g.txt", "--out", "sample"}},
      {"run1/cells.csv", {"run", "c.yaml", "--out", "run1"}}};
  for (const auto& [name, command] : writers) {
    ASSERT_EQ(Run(command).exit_status, 0);
    for (const perms mode : {perms{0600}, perms{0664}}) {
      permissions(home_ / name, mode);
      ASSERT_EQ(Run(command).exit_status, 0);
      EXPECT_EQ(status(home_ / name).permissions(), mode) << name;
    }
  }
}

TEST_F(Writing, RefusesAnEmptyPath) {
  for (Words command : std::vector<Words>{{"solve", "g.txt", "--out"},
                                          {"generate", "web", "--out"},
                                          {"run", "c.yaml", "--out"},
                                          {"run", "c.yaml", "--data-dir"},
                                          {"trend", "run1", "run2", "--out"},
                                          {"analyze", "levels", "g.txt", "--plot"}}) {
    command.emplace_back();
    ExpectRefused(command, "the path is empty");
  }
}

TEST_F(Writing, RefusesAMistypedDataFolder) {
  for (const std::string command : {"run quick.yaml --dry-run", "datasets list"}) {
    const ProgramResult result = Shell(R"(EULERANK_DATA_DIR=typo "$0" )" + command);
    EXPECT_EQ(result.exit_status, 2);
    EXPECT_THAT(result.err, HasSubstr("EULERANK_DATA_DIR: there is no folder typo"));
  }
}

}  // namespace
}  // namespace eulerank::test
