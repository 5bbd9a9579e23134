// `eulerank run` when things go wrong.
#include <sched.h>

#include <future>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "base/random.h"
#include "base/stopwatch.h"
#include "bench/launch/run_command.h"
#include "peers/peers.h"
#include "support/statistics.h"

namespace eulerank::test {
namespace {

constexpr const char* kSweep = R"(
datasets: {name: g, generate: web, edges: 3000}
algorithms: [pd-u, gr-u-r]
samplers: [edges, walk]
fractions: [0.4, 0.7, 1]
seeds: [1, 2, 3])";

constexpr const char* kSmall = "datasets: {name: g, generate: web, edges: 999}\nalgorithms: pd-u\n";

// BF-U would need hours for this.
constexpr const char* kEndless =
    "datasets: {name: g, generate: social, edges: 600000}\nalgorithms: [bf-u]\n";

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
  EXPECT_EQ(both.find("[14/"), both.rfind("[14/"));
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

  // Once there is a file it is tried, and held to the manifest's counts.
  scratch_.Write("soc-pokec-relationships.txt", "1 2\n");
  EXPECT_EQ(Start({"--filter", "Pokec"}).exit_status, 1);
  EXPECT_THAT(Stored().at({"Pokec", "bf-u"}).message, HasSubstr("1 edges, not 1632803 and"));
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
        for i in {1..500}; do grep -qs internal-cell /proc/$cell/cmdline || exit 0; sleep 0.02; done
        kill -KILL $cell; exit 1)")
                  .exit_status,
              0)
        << signal;
    EXPECT_TRUE(Stored().empty());
  }
}

TEST_F(RunCommand, KeepsTheEarlierRecordsWhenARetryIsInterrupted) {
  Configure(absl::StrCat(kEndless, "threads: [1, 2]"));
  ASSERT_EQ(Start({"--time-limit", "10ms"}).exit_status, 0);
  EXPECT_THAT(StartAndThen("kill -INT $run; wait $run", {"--retry", "timed-out"}).err,
              HasSubstr("the same command goes on"));
  EXPECT_EQ(Stored().size(), 2);
}

TEST_F(RunCommand, RunsACellAgainOnceItsMemoryLimitIsRaised) {
  Configure(absl::StrCat(kSmall, "memory_limit_mb: 1"));
  EXPECT_EQ(Start().exit_status, 1);
  EXPECT_THAT(Start().err, Not(HasSubstr("[1/")));
  Configure(absl::StrCat(kSmall, "memory_limit_mb: 4000"));
  EXPECT_EQ(Start().exit_status, 0);
  EXPECT_EQ(OutcomeOf({"g", "pd-u"}), Outcome::kDone);
}

TEST_F(RunCommand, MeasuresACellAloneWhateverSurroundsIt) {
  Configure(kSmall);
  ASSERT_EQ(Start().exit_status, 0);
  const bench::Record alone = Stored().at({"g", "pd-u"});

  remove_all(scratch_ / "out");
  Configure(absl::StrCat(kSmall, "fractions: [1, 0.5]\nseeds: 1..30000"));
  // With this variable Google Benchmark would list the solve, and not run it.
  ASSERT_EQ(Start({"--filter", "t1$"}, {"env", "BENCHMARK_LIST_TESTS=true", "taskset", "-c",
                                        std::to_string(sched_getcpu())})
                .exit_status,
            0);
  const bench::Record among_many = Stored().at({"g", "pd-u"});
  // The plan adds over 120 MB to the supervisor. How much of the program's own file is resident
  // varies between runs, by 30 MB under a sanitizer.
  EXPECT_LT(among_many.peak_memory_bytes, alone.peak_memory_bytes + (64 << 20));
  EXPECT_EQ(among_many.counters, alone.counters);
  EXPECT_EQ(among_many.provenance.cores, 1);
}

TEST_F(RunCommand, GivesOnlyThePeersHugePagesAndRecordsIt) {
  if (!bench::PeersAvailable()) GTEST_SKIP() << "built without LEMON";
  Configure("datasets: {name: g, generate: web, edges: 99}\nalgorithms: [pd-u, lemon-cs-supply]");
  ASSERT_EQ(Start({}, {"env", "GLIBC_TUNABLES=glibc.malloc.hugetlb=0"}).exit_status, 0);
  EXPECT_EQ(Stored().at({"g", "pd-u"}).tunables, "glibc.malloc.hugetlb=0");
  EXPECT_THAT(Stored().at({"g", "lemon-cs-supply"}).tunables,
              testing::MatchesRegex("glibc.malloc.hugetlb=1:.*trim_threshold.*"));
}

TEST_F(RunCommand, ShowsTheMedianAsTheTablesDo) {
  Configure(absl::StrCat(kSmall, "repetitions: 4"));
  const std::string progress = Start().err;
  const double median = bench::Median(Stored().at({"g", "pd-u"}).seconds.at("solve"));
  EXPECT_THAT(progress, HasSubstr(absl::StrFormat("g/pd-u/t1: %.3g s (0:", median)));
}

TEST_F(RunCommand, RunsCellsSideBySideWithTheSameResultsAndBriefProgress) {
  Configure(kSweep);
  ASSERT_EQ(Start().exit_status, 0);
  const auto in_turn = Counters();
  EXPECT_EQ(Stored().begin()->second.side_by_side, 1);
  remove_all(scratch_ / "out");
  const ProgramResult result = Start({"--jobs", "3"});
  EXPECT_EQ(Counters(), in_turn);
  for (const auto& [cell, record] : Stored()) EXPECT_EQ(record.side_by_side, 3);

  const std::vector<std::string> lines = absl::StrSplit(result.err, '\n', absl::SkipEmpty());
  EXPECT_THAT(lines, testing::SizeIs(testing::Le(13)));
  EXPECT_THAT(lines, testing::Each(testing::SizeIs(testing::Le(80))));
  EXPECT_THAT(result.err, testing::ContainsRegex("0:[0-9]+, about [0-9:]+ left"));
}

}  // namespace
}  // namespace eulerank::test
