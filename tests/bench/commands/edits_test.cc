// What users do to our files, and what other writers do meanwhile, survives every subcommand.
#include <fstream>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "bench/commands/writing.h"

namespace eulerank::test {
namespace {

using std::filesystem::perms;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

// The files in `folder` and below it whose names have `part`.
Words NamesWith(const std::filesystem::path& folder, const std::string& part) {
  Words names;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (!entry.is_directory() && absl::StrContains(entry.path().filename().string(), part))
      names.push_back(entry.path().lexically_relative(folder));
  }
  return names;
}

// `second` writes other content over all that `first` has left in the folder out, or removes it.
struct Rewrite {
  const char* name;
  const char* first;
  const char* second;
  bool second_keeps_its_config = true;  // if not, it leaves that of the first as it is
};

enum class Change { kEdit, kEditAndLoseList, kLink, kProtect };

// NOLINTNEXTLINE(misc-multiple-inheritance): GoogleTest's way to give a fixture parameters
class Rewriting : public Writing, public testing::WithParamInterface<Rewrite> {
 protected:
  Rewriting() {
    home_.Write("h.txt", "1 2\n2 1\n2 5\n5 6\n6 7\n");
    home_.Write("d.yaml", "datasets: {name: h, file: h.txt}\nalgorithms: pd-u\n");
  }

  ProgramResult Script(const std::string& script) const {
    return Shell(absl::StrReplaceAll(script, {{"eulerank", R"("$0")"}}));
  }

  // Returns what each file then holds.
  std::map<std::string, std::string> ChangeEveryOutput(Change change) const {
    std::map<std::string, std::string> contents;
    for (const std::string& name : NamesWith(home_ / "out", "")) {
      const std::filesystem::path file = home_ / "out" / name;
      if (name.starts_with('.') && change == Change::kEditAndLoseList) remove(file);
      if (name.starts_with('.') || name.starts_with("records/")) continue;
      const bool is_of_config = name == "config.yaml" || name.starts_with("graphs/");
      if (is_of_config && !GetParam().second_keeps_its_config) continue;
      if (change == Change::kEdit || change == Change::kEditAndLoseList)
        std::ofstream(file, std::ios::app) << "# my note\n";
      if (change == Change::kProtect) permissions(file, perms::owner_read);
      if (change == Change::kLink) {
        const auto outside = home_.Write("paper/" + name, FileContent(file) + "# my note\n");
        remove(file);
        create_symlink(outside, file);
      }
      contents[name] = FileContent(file);
    }
    return contents;
  }

  void ExpectAllKept(Change change) const {
    ASSERT_EQ(Script(GetParam().first).exit_status, 0);
    const auto contents = ChangeEveryOutput(change);
    ASSERT_THAT(contents, testing::Not(IsEmpty()));
    const ProgramResult second = Script(GetParam().second);
    ASSERT_EQ(second.exit_status, 0) << second.err;
    for (const auto& [name, content] : contents) {
      SCOPED_TRACE(name);
      if (change == Change::kEditAndLoseList && name.starts_with("graphs/")) {
        EXPECT_EQ(FileContent(home_ / "out" / name), content);  // it may be the user's own graph
        continue;
      }
      const std::filesystem::path kept = home_ / "out" / (name + ".kept-1");
      EXPECT_TRUE(FileContent(kept) == content);
      EXPECT_EQ(is_symlink(kept), change == Change::kLink);
      EXPECT_THAT(second.err, HasSubstr(kept.filename()));
    }
    // What has taken their places is ours again.
    if (!KeepsExtendedAttributes(home_.path())) return;
    EXPECT_EQ(Script(GetParam().first).exit_status, 0);
    EXPECT_EQ(NamesWith(home_ / "out", ".kept-").size(), contents.size());
  }
};

TEST_P(Rewriting, KeepsEdits) { ExpectAllKept(Change::kEdit); }
TEST_P(Rewriting, KeepsEditsWhereNoListTells) { ExpectAllKept(Change::kEditAndLoseList); }
TEST_P(Rewriting, KeepsLinksAndWhatTheyLeadTo) { ExpectAllKept(Change::kLink); }
TEST_P(Rewriting, KeepsWriteProtectedFiles) { ExpectAllKept(Change::kProtect); }

TEST_P(Rewriting, KeepsNothingElse) {
  if (!KeepsExtendedAttributes(home_.path())) GTEST_SKIP() << "no extended attributes";
  for (const char* script : {GetParam().first, GetParam().second})
    ASSERT_EQ(Script(script).exit_status, 0);
  EXPECT_THAT(NamesWith(home_ / "out", ".kept-"), IsEmpty());
}

constexpr const char* kFirstHistory = R"(test -e .git || {
    git init -q && echo '1 2' >dag.txt && echo 'datasets: dag.txt
algorithms: mine
solvers: [{name: mine, command: [sh, -c, ": >$1", "{graph}", "{out}"]}]' >s.yaml
    for i in 1 2 3; do git -c user.name=a -c user.email=a@example.org commit -qm $i --allow-empty; done
  }
  XDG_CACHE_HOME=$PWD/cache eulerank history s.yaml mine HEAD~.. --time-threshold 1e6 --memory-threshold 1e6 --out out)";
constexpr const char* kSecondHistory =
    "XDG_CACHE_HOME=$PWD/cache eulerank history s.yaml mine HEAD~2.. --time-threshold 1e6 "
    "--memory-threshold 1e6 --out out";

INSTANTIATE_TEST_SUITE_P(
    EveryCommand, Rewriting,
    testing::Values(
        Rewrite{"solve", "eulerank solve g.txt --out out", "eulerank solve h.txt --out out"},
        Rewrite{"generate", "eulerank generate --from g.txt --out out/sample.txt",
                "eulerank generate web --edges 50 --out out/sample.txt"},
        Rewrite{"run", "eulerank run c.yaml --out out", "eulerank run d.yaml --out out"},
        Rewrite{"no_report", "eulerank run c.yaml --out out",
                "eulerank run d.yaml --out out --no-report"},
        Rewrite{"report", "eulerank run c.yaml --out out", "eulerank report out", false},
        Rewrite{"trend", "eulerank trend run1 run2 --out out",
                "eulerank trend run2 run1 --keep-order --out out"},
        Rewrite{"compare_solvers", "eulerank run c.yaml --out out",
                "echo 'experiments: [{algorithms: [ds-u, gr-u-r]}]' | cat c.yaml - >e.yaml\n"
                "eulerank compare-solvers e.yaml ds-u gr-u-r --rounds 7 --time-threshold 1e6 "
                "--memory-threshold 1e6 --out out",
                false},
        Rewrite{"history", kFirstHistory, kSecondHistory},
        Rewrite{"plot", "eulerank analyze levels g.txt --plot out",
                "eulerank analyze levels h.txt --plot out"}),
    [](const auto& tested) { return tested.param.name; });

TEST_F(Writing, KeepsARecordThatWasEditedOrLinkedWhenItGainsRepetitions) {
  const auto record_in = [&](const std::string& run) {
    return home_ / run / "records" / NamesWith(home_ / run / "records", ".json").at(0);
  };
  const std::string edited = R"({"note": "mine",)" + FileContent(record_in("run1")).substr(1);
  std::ofstream(record_in("run1")) << edited;
  const std::filesystem::path linked = record_in("run2");
  const std::string baseline = FileContent(linked);
  rename(linked, home_ / "baseline.json");
  create_symlink(home_ / "baseline.json", linked);

  home_.Write("c.yaml", FileContent(home_ / "c.yaml") + "repetitions: 12\n");
  for (const char* run : {"run1", "run2"})
    EXPECT_THAT(Run({"run", "c.yaml", "--no-report", "--out", run}).err, HasSubstr("[1/1]"));
  EXPECT_THAT(AllFiles(), testing::Contains(testing::Pair(HasSubstr("run1/superseded"), edited)));
  EXPECT_EQ(FileContent(home_ / "baseline.json"), baseline);
}

TEST_F(Writing, KeepsAProtectedFileInAFolderOfTheUsersToo) {
  ASSERT_EQ(Run({"run", "c.yaml", "--out", "."}).exit_status, 0);
  permissions(home_ / "cells.csv", perms::owner_read);
  EXPECT_THAT(Run({"report", "."}).err, HasSubstr("write-protected"));
  EXPECT_EQ(status(home_ / "cells.csv.kept-1").permissions(), perms::owner_read);
  EXPECT_EQ(status(home_ / "cells.csv").permissions(), perms::owner_read | perms::owner_write);
}

TEST_F(Writing, KeepsOfAnOlderSolutionWhatDiffersFromTheNew) {
  ASSERT_EQ(Shell(R"("$0" solve g.txt --out new && mkdir out && cp new/*.tsv out)").exit_status, 0);
  const std::string noted = "vertex\trank\tagony_rank\tnote\n1\t0\t0\tmine\n";
  home_.Write("out/ranks.tsv", noted);
  EXPECT_EQ(Run({"solve", "g.txt", "--out", "out"}).exit_status, 0);
  EXPECT_THAT(NamesWith(home_ / "out", ".kept-"), UnorderedElementsAre("ranks.tsv.kept-1"));
  EXPECT_EQ(FileContent(home_ / "out/ranks.tsv.kept-1"), noted);
}

TEST_F(Writing, KnowsASolutionWithoutStampsByTheFoldersList) {
  ASSERT_EQ(Shell(R"("$0" solve g.txt --out run1 && cp -r run1 copy)").exit_status, 0);
  EXPECT_EQ(Run({"solve", "g.txt", "--reverse", "--out", "copy"}).exit_status, 0);
  EXPECT_THAT(NamesWith(home_ / "copy", ".kept-"), IsEmpty());
}

TEST_F(Writing, KnowsATableWithoutAListIfTheRecordsGiveItAgain) {
  ASSERT_EQ(Run({"report", "run1"}).exit_status, 0);
  remove(home_ / "run1/.eulerank-files");
  ASSERT_EQ(Run({"solve", "g.txt", "--out", "run1"}).exit_status, 0);  // which may start a list
  home_.Write("c.yaml", "datasets: {name: g, file: g.txt}\nalgorithms: [pd-u, ds-u]\n");
  EXPECT_EQ(Run({"run", "c.yaml", "--out", "run1"}).exit_status, 0);
  // Some versions of cairo compress a PDF's date, which then differs. No record gives the config.
  EXPECT_THAT(NamesWith(home_ / "run1", ".kept-"),
              testing::Each(testing::AnyOf(HasSubstr(".pdf"), "config.yaml.kept-1")));
}

TEST_F(Writing, GenerateFollowsALinkToItsOwnFileAndWritesIntoStreams) {
  home_.Write("empty", "");
  create_symlink("empty", home_ / "link");
  EXPECT_EQ(Run({"generate", "--from", "g.txt", "--out", "link"}).exit_status, 0);
  const std::string graph = FileContent(home_ / "empty");
  EXPECT_THAT(graph, HasSubstr("3\t4"));

  home_.Write("log", "earlier\n");
  create_symlink("/dev/null", home_ / "discard");
  EXPECT_EQ(Run({"generate", "--from", "g.txt", "--out", "discard"}).exit_status, 0);
  EXPECT_EQ(Shell(R"("$0" generate --from g.txt --out /dev/fd/3 3>>log)").exit_status, 0);
  EXPECT_EQ(FileContent(home_ / "log"), "earlier\n" + graph);
  EXPECT_TRUE(is_symlink(home_ / "link") && is_symlink(home_ / "discard"));
  EXPECT_THAT(NamesWith(home_.path(), ".kept-"), IsEmpty());
}

TEST_F(Writing, SolutionsWrittenAtOnceLeaveOneOfThemWhole) {
  home_.Write("h.txt", "5 6\n6 5\n6 7\n");
  for (int attempt = 0; attempt < 60; ++attempt) {
    const ProgramResult result = Shell(R"(
        "$0" solve g.txt --out out & "$0" solve h.txt --out out && wait $! &&
        { "$0" verify g.txt out || "$0" verify h.txt out; })");
    ASSERT_EQ(result.exit_status, 0) << result.err;
    EXPECT_THAT(NamesWith(home_ / "out", ""),
                testing::IsSubsetOf({".eulerank-files", "dag.tsv", "eulerian.tsv", "ranks.tsv"}));
    if (attempt % 2 == 0) remove_all(home_ / "out");
  }
}

TEST_F(Writing, ASolveThatIsKilledLeavesNothingForGood) {
  // It stops at the pipe, with eulerian.tsv written and the others still to come.
  const ProgramResult killed = Shell(R"(
      "$0" generate web --edges 200000 --out big.txt && mkdir out && mkfifo out/dag.tsv || exit
      "$0" solve big.txt --out out &
      exec 3<out/dag.tsv; read -r header <&3; kill -9 $!; wait $!)");
  ASSERT_EQ(killed.exit_status, 128 + 9) << killed.err;
  remove(home_ / "out/dag.tsv");
  EXPECT_EQ(Run({"solve", "g.txt", "--out", "out"}).exit_status, 0);
  EXPECT_THAT(NamesWith(home_ / "out", ".eulerank"), testing::IsSubsetOf({".eulerank-files"}));
}

TEST_F(Writing, ClearsAwayTemporaryFilesThatNobodyHolds) {
  for (const auto& [folder, command] : std::map<std::string, std::string>{
           {"answer", "solve g.txt --out answer"},
           {"graphs", "generate web --edges 50 --out graphs/web.txt"},
           {"run1/records", "run c.yaml --out run1 --no-report"},
           {"run2/tables", "report run2"}}) {
    for (const char* name : {"0abc", "1def", "mine"})
      home_.Write(absl::StrCat(folder, "/.eulerank-", name, ".tmp"), "part");
    const std::string script =
        absl::StrCat("flock ", folder, R"(/.eulerank-1def.tmp "$0" )", command);
    EXPECT_EQ(Shell(script).exit_status, 0) << command;
    EXPECT_THAT(NamesWith(home_ / folder, ".tmp"),
                UnorderedElementsAre(".eulerank-1def.tmp", ".eulerank-mine.tmp"));
  }
}

}  // namespace
}  // namespace eulerank::test
