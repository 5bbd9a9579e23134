// `eulerank run` when things go wrong.
#include <future>

#include "absl/strings/str_cat.h"
#include "base/random.h"
#include "base/stopwatch.h"
#include "experiment/serial.h"
#include "experiment/store.h"
#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

using bench::Outcome;
using testing::HasSubstr;

constexpr const char* kSweep = R"(
datasets: {name: g, generate: web, edges: 3000}
algorithms: [pd-u, gr-u-r]
samplers: [edges, walk]
fractions: [0.4, 0.7, 1]
seeds: [1, 2, 3])";

// BF-U would need hours for this.
constexpr const char* kEndless =
    "datasets: {name: g, generate: social, edges: 600000}\nalgorithms: [bf-u]\n";

class RunCommand : public testing::Test {
 protected:
  void Configure(const std::string& yaml) { scratch_.Write("c.yaml", yaml); }

  // `before` is a program, with its arguments, that starts ours.
  ProgramResult Start(const std::vector<std::string>& options = {},
                      std::vector<std::string> before = {}) const {
    before.insert(before.end(), {EULERANK_PROGRAM, "run", scratch_ / "c.yaml", "--data-dir",
                                 scratch_.path(), "--out", scratch_ / "out", "--no-report"});
    before.insert(before.end(), options.begin(), options.end());
    return RunProgram(before);
  }

  // Runs a shell script in which $run is our process and $cell that of its first cell.
  ProgramResult StartAndThen(const std::string& script) const {
    return Start({}, {"bash", "-c", R"(set -m; "$@" & run=$!
        until cell=$(cat /proc/$run/task/$run/children) && grep -qs internal-cell /proc/${cell% }/cmdline; do sleep 0.02; done
        )" + script,
                      "bash"});
  }

  bench::Records Stored() const { return Value(bench::LoadRecords(scratch_ / "out")); }
  Outcome OutcomeOf(const bench::Cell& cell) const { return Stored().at(cell).outcome; }

  auto Counters() const {
    std::map<std::string, std::pair<std::string, std::map<std::string, double>>> counters;
    for (const auto& [cell, record] : Stored())
      counters[cell.Label()] = {record.graph.fingerprint, record.counters};
    return counters;
  }

  ScratchDir scratch_;
};

TEST_F(RunCommand, KilledAtTwentyRandomMomentsEndsAsAnUnbrokenRunDoes) {
  Configure(kSweep);
  const Stopwatch stopwatch;
  ASSERT_EQ(Start().exit_status, 0);
  const double seconds = stopwatch.Seconds();
  const auto unbroken = Counters();
  ASSERT_EQ(unbroken.size(), 26);

  remove_all(scratch_ / "out");
  Random random(1);
  for (int kills = 0; kills < 20;) {
    const std::string moment = absl::StrCat(0.001 + random.Fraction() * seconds / 8);
    if (Start({}, {"timeout", "--foreground", "--signal=KILL", moment}).exit_status != 0) {
      ++kills;
    } else {
      ASSERT_EQ(Counters(), unbroken);
      remove_all(scratch_ / "out");
    }
  }
  ASSERT_EQ(Start().exit_status, 0);
  EXPECT_EQ(Counters(), unbroken);
}

TEST_F(RunCommand, DoesOnlyTheMissingCellsEvenWhenStartedTwiceAtOnce) {
  Configure(kSweep);
  EXPECT_THAT(Start({"--dry-run"}).out, testing::ContainsRegex("g/pd-u/t1 +to run"));
  EXPECT_FALSE(exists(scratch_ / "out"));
  EXPECT_THAT(Start({"--filter", "walk"}).err, HasSubstr("[12/12]"));
  auto other = std::async(std::launch::async, [&] { return Start(); });
  std::string both = Start().err;
  both += other.get().err;
  EXPECT_THAT(both, HasSubstr("[14/14]"));
  EXPECT_EQ(both.find("[1/"), both.rfind("[1/"));
  EXPECT_EQ(Stored().size(), 26);
}

TEST_F(RunCommand, ReportsAFullDiskAndKeepsEarlierRecords) {
  Configure(kSweep);
  ASSERT_EQ(Start({"--filter", "pd-u/t1$"}).exit_status, 0);
  const auto earlier = Counters();
  // A small file system where the test may mount one.
  const std::string script =
      R"(mkdir "$0.small" && mount -t tmpfs -o size=16k none "$0.small" || exit 77
      cp -r "$0"/* "$0.small" && mount --bind "$0.small" "$0"; "$@"; status=$?; cp -r "$0" "$0.after"; exit $status)";
  const ProgramResult result =
      Start({}, {"unshare", "--map-root-user", "--mount", "sh", "-c", script, scratch_ / "out"});
  if (!exists(scratch_ / "out.after"))
    GTEST_SKIP() << "cannot mount a small file system: " << result.err;
  EXPECT_EQ(result.exit_status, 2);
  EXPECT_THAT(result.err, testing::ContainsRegex("cannot write .*No space left"));
  remove_all(scratch_ / "out");
  rename(scratch_ / "out.after", scratch_ / "out");
  EXPECT_THAT(Counters(), testing::IsSupersetOf(earlier));
}

TEST_F(RunCommand, TellsTimedOutFailedAndMissingApartAndRetriesOnRequest) {
  scratch_.Write("bad.txt", "1 2\n3\n");
  Configure(
      "datasets: [{name: g, generate: social, edges: 300000}, {name: bad, file: bad.txt}, "
      "Pokec]\nalgorithms: bf-u\ntime_limit: 0.05");
  EXPECT_EQ(Start().exit_status, 1);
  EXPECT_EQ(OutcomeOf({"g", "bf-u"}), Outcome::kTimedOut);
  EXPECT_EQ(OutcomeOf({"Pokec", "bf-u"}), Outcome::kDatasetMissing);
  EXPECT_THAT(Stored().at({"bad", "bf-u"}).message, HasSubstr("line 2"));
  EXPECT_EQ(Start({"--filter", "^(g|Pokec)/"}).exit_status, 0);
  EXPECT_THAT(Start().err, testing::Not(HasSubstr("[1/")));
  EXPECT_THAT(Start({"--retry", "failed"}).err, HasSubstr("[1/1] bad/"));
  EXPECT_THAT(Start({"--retry", "timed-out"}).err, HasSubstr("[1/1] g/"));

  scratch_.Write("soc-pokec-relationships.txt", "1 2\n");
  Start({"--filter", "Pokec", "--time-limit", "60"});
  EXPECT_EQ(OutcomeOf({"Pokec", "bf-u"}), Outcome::kDone);
}

TEST_F(RunCommand, LosesOnlyTheCellThatCrashesOrOutgrowsItsMemory) {
  Configure(absl::StrCat(kEndless,
                         "experiments:\n- {}\n- {algorithms: ds-u, memory_limit_mb: 1}\n"
                         "- {datasets: {name: s, generate: web, edges: 99}}"));
  EXPECT_EQ(StartAndThen("kill -KILL $cell; wait $run").exit_status, 1);
  EXPECT_THAT(Stored().at({"g", "bf-u"}).message, HasSubstr("signal 9"));
  EXPECT_THAT(Stored().at({"g", "ds-u"}).message, HasSubstr("memory limit"));
  EXPECT_EQ(OutcomeOf({"s", "bf-u"}), Outcome::kDone);
}

TEST_F(RunCommand, LeavesNoProcessAndNoRecordWhenInterrupted) {
  Configure(kEndless);
  for (const std::string signal : {"kill -INT -$run", "kill -INT $run", "kill -KILL $run"}) {
    EXPECT_EQ(StartAndThen(signal + R"(; wait $run
        for i in {1..500}; do grep -qs internal-cell /proc/${cell% }/cmdline || exit 0; sleep 0.02; done
        kill -KILL $cell; exit 1)")
                  .exit_status,
              0)
        << signal;
    EXPECT_TRUE(Stored().empty());
  }
}

TEST_F(RunCommand, NeverMixesInAChangedGraphDefinitionOrBuildUnasked) {
  const std::string config = "datasets: {name: g, file: g.txt}\nalgorithms: pd-u\n";
  const auto expect_stale = [&](const char* reason) {
    const ProgramResult refused = Start();
    EXPECT_EQ(refused.exit_status, 2);
    EXPECT_THAT(refused.err, HasSubstr(reason));
    EXPECT_THAT(Start({"--stale", "redo"}).err, HasSubstr("[1/1]"));
  };
  Configure(config);
  scratch_.Write("g.txt", "1 2\n");
  ASSERT_EQ(Start().exit_status, 0);
  scratch_.Write("g.txt", "1 2\n2 1\n");
  expect_stale("file has changed");
  Configure(config + "repetitions: 2");
  expect_stale("definition");

  bench::Record record = Stored().begin()->second;
  EXPECT_EQ(record.counters.at("eulerian_edges"), 2);
  EXPECT_EQ(record.seconds.at("solve").size(), 2);
  record.provenance.build_id = "other";
  ASSERT_EQ(Message(bench::SaveRecord(record, scratch_ / "out")), "ok");
  expect_stale("another build");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch_ / "out/superseded"), {}), 3);
}

// A record as the first release wrote it. It must open, whole, for ever.
TEST(RecordFormat, OneOpensWholeAndALaterOneIsRefused) {
  const std::string stored = FileContent(SourceFile("tests/data/record-format-1.json"));
  const bench::Record record = Value(bench::RecordFromJson(stored));
  EXPECT_EQ(record.counters.at("eulerian_edges"), 16);
  EXPECT_EQ(bench::ToJson(record), stored);
  EXPECT_THAT(Message(bench::RecordFromJson(R"({"format": 2})")), HasSubstr("newer eulerank"));
  EXPECT_THAT(Message(bench::RecordFromJson(stored.substr(0, 100))),
              HasSubstr("not a whole record"));
}

}  // namespace
}  // namespace eulerank::test
