// Sweeps that are interrupted, extended, edited or too slow: nothing is measured twice, or in vain.
#include "absl/strings/str_cat.h"
#include "bench/launch/run_command.h"

namespace eulerank::test {
namespace {

class SweepOfCommand : public RunCommand {
 protected:
  // It keeps no edge, and logs each call that ends. $edges is the size of its graph.
  void WriteSolver(const std::string& script) {
    scratch_.Write("mine.sh",
                   absl::StrCat("read _ _ edges <$1\n", script, "\n: >$2; echo $edges >>calls"));
  }

  void ConfigureSweep(const std::string& settings) {
    Configure(
        "solvers: {name: mine, command: [sh, mine.sh, '{graph}', '{out}'], exact: false}\n"
        "datasets: {name: g, generate: ring, edges: 100}\nalgorithms: mine\n" +
        settings);
  }

  std::size_t Calls() const { return std::ranges::count(FileContent(scratch_ / "calls"), '\n'); }

  std::vector<std::string> Outcomes() const {
    std::vector<std::string> outcomes;
    for (const auto& [cell, record] : Stored())
      outcomes.push_back(absl::StrCat(cell.fraction, " ", OutcomeName(record.outcome)));
    return outcomes;
  }

  static constexpr const char* kSlowFromHalf = "test $edges -lt 40 || sleep 0.3";
};

TEST_F(SweepOfCommand, InterruptedExtendedEditedAndRestoredMeasuresNothingTwice) {
  const std::string script =
      "if test ! -e stopped -a $(cat calls | wc -l) = 3; then touch stopped; sleep 600; fi";
  WriteSolver(script);
  ConfigureSweep("fractions: [0.5, 1]\nrepetitions: 2");
  StartAndThen("until test -e " + (scratch_ / "stopped").string() +
               "; do sleep 0.02; done; kill -INT -$run; wait $run");
  ASSERT_EQ(Calls(), 3);
  ASSERT_EQ(Start().exit_status, 0);
  EXPECT_EQ(Calls(), 2 * 2);

  ConfigureSweep("fractions: [0.5, 1]\nrepetitions: 3\nseeds: 1..2");
  EXPECT_THAT(Start({"--dry-run"}).out, HasSubstr("it has 2 of 3 repetitions"));
  ASSERT_EQ(Start().exit_status, 0);
  EXPECT_EQ(Calls(), 3 * 3);
  const bench::Record original = Stored().at({"g", "mine"});
  EXPECT_EQ(original.seconds.at("solve").size(), 3);

  WriteSolver("true");
  ASSERT_EQ(Start({"--stale", "redo"}).exit_status, 0);
  WriteSolver(script);
  EXPECT_THAT(Start().err, HasSubstr("match the config again: 3"));
  EXPECT_EQ(Stored().at({"g", "mine"}).seconds, original.seconds);
  WriteSolver("true");
  ConfigureSweep("fractions: [0.5, 1]\nrepetitions: 1\nseeds: 1..2");
  EXPECT_EQ(Start({"--stale", "redo"}).exit_status, 0);
  EXPECT_EQ(Calls(), 2 * 3 * 3);
}

TEST_F(SweepOfCommand, GetsItsRecordsBackAfterAnEditThatFailed) {
  WriteSolver("true");
  ConfigureSweep("");
  ASSERT_EQ(Start().exit_status, 0);
  WriteSolver("exit 1");
  ASSERT_EQ(Start({"--stale", "redo"}).exit_status, 1);
  WriteSolver("true");
  EXPECT_EQ(Start().exit_status, 0);
  EXPECT_EQ(Calls(), 1);
}

TEST_F(SweepOfCommand, SkipsWhatIsLargerThanATimeOutUntilTheLimitIsRaised) {
  WriteSolver(kSlowFromHalf);
  ConfigureSweep("fractions: [1, 0.75, 0.5]\ntime_limit: 0.2\nskip_after_timeout: true");
  for (int run = 0; run < 2; ++run) {
    EXPECT_EQ(Start().exit_status, 0);
    EXPECT_THAT(Outcomes(), testing::ElementsAre("1 skipped", "0.5 timed out", "0.75 skipped"));
    EXPECT_EQ(Calls(), 1);
  }
  EXPECT_THAT(Start({"--dry-run"}).out, testing::ContainsRegex("g/mine/t1 +skipped"));
  EXPECT_EQ(Start({"--time-limit", "100"}).exit_status, 0);
  EXPECT_THAT(Outcomes(), testing::Each(testing::EndsWith("done")));
}

TEST_F(SweepOfCommand, SkipsNoCellThatHasAWiderLimitOrThatAnotherGridWants) {
  WriteSolver(kSlowFromHalf);
  ConfigureSweep(R"(time_limit: 0.2
experiments:
  - {fractions: [0.5, 0.6, 0.75, 1], skip_after_timeout: true}
  - {fractions: 0.75}
  - {time_limit: 100, skip_after_timeout: true})");
  EXPECT_EQ(Start().exit_status, 0);
  EXPECT_THAT(Outcomes(),
              testing::ElementsAre("1 done", "0.5 timed out", "0.6 skipped", "0.75 timed out"));
}

TEST_F(RunCommand, AddsRepetitionsOnlyToARecordOfThisBuildAndMachine) {
  const auto times_after = [&](int repetitions, const std::vector<std::string>& options = {}) {
    Configure(absl::StrCat("datasets: {name: g, generate: web, edges: 999}\nalgorithms: gr-u-r\n",
                           "analyses: bound\nrepetitions: ", repetitions));
    EXPECT_EQ(Start(options).exit_status, 0);
    EXPECT_EQ(Stored().at({"g", "bound"}).seconds.at("solve").size(), 1);
    return Stored().at({"g", "gr-u-r"}).seconds.at("refine");
  };
  const auto change = [&](std::string bench::Provenance::*field) {
    bench::Record record = Stored().at({"g", "gr-u-r"});
    record.provenance.*field = "another";
    ASSERT_EQ(MessageOf(bench::SaveRecord(record, scratch_ / "out")), "ok");
  };
  const double first = times_after(1).at(0);
  EXPECT_THAT(times_after(2), testing::ElementsAre(first, testing::_));
  change(&bench::Provenance::cpu);
  EXPECT_THAT(times_after(3), testing::ElementsAre(testing::Ne(first), testing::_, testing::_));
  change(&bench::Provenance::build_id);
  EXPECT_EQ(times_after(4, {"--stale", "keep"}).size(), 3);
}

}  // namespace
}  // namespace eulerank::test
