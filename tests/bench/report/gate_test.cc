#include "base/random.h"
#include "bench/report/made_up.h"
#include "report/gate/compare_builds.h"
#include "report/gate/trend.h"
#include "report/statistics.h"
#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::bench {
namespace {

Record GateRecord(double seconds = 1, double edges = 16, double scanned = 1000) {
  return MadeUp({"g", "gr-u-r"}, seconds, {{"eulerian_edges", edges}, {"edges_scanned", scanned}});
}

int RegressionsIn(const std::vector<Record>& next, GateTime gate_time = GateTime::kNo) {
  return CompareRuns(RecordsOf({GateRecord()}), RecordsOf(next), {}, gate_time).regressions;
}

TEST(ExactGate, CatchesAChangedOptimumALostCellAndMoreWork) {
  EXPECT_EQ(RegressionsIn({GateRecord(1, 16, 1005), MadeUp({"new", "pd-u"}, 1)}), 0);
  EXPECT_EQ(RegressionsIn({GateRecord(1, 16, 500)}), 0);
  EXPECT_EQ(RegressionsIn({GateRecord(1, 16, 1015)}), 1);
  EXPECT_EQ(RegressionsIn({GateRecord(1, 17)}), 1);
  EXPECT_EQ(RegressionsIn({}), 1);
  EXPECT_EQ(RegressionsIn({Unfinished({"g", "gr-u-r"}, Outcome::kTimedOut)}), 1);
}

TEST(ExactGate, JudgesTimeOnlyOnRequest) {
  EXPECT_EQ(RegressionsIn({GateRecord(10)}), 0);
  EXPECT_EQ(RegressionsIn({GateRecord(10)}, GateTime::kYes), 1);
}

TEST(ExactGate, ExitsWithOneOnARegressionAndTwoWithoutRecords) {
  const test::ScratchDir runs;
  ASSERT_TRUE(SaveRecord(GateRecord(), runs / "base").ok() &&
              SaveRecord(GateRecord(1, 15), runs / "new").ok());
  EXPECT_EQ(test::RunEulerank({"compare", runs / "base", runs / "base"}).exit_status, 0);
  const test::ProgramResult worse = test::RunEulerank({"compare", runs / "base", runs / "new"});
  EXPECT_EQ(worse.exit_status, 1);
  EXPECT_THAT(worse.out, testing::HasSubstr("from 16 to 15"));
  EXPECT_EQ(test::RunEulerank({"compare", runs / "none", runs / "new"}).exit_status, 2);
}

TEST(TimingGate, TellsASlowdownFromSimulatedNoise) {
  Random random(1);
  const auto regressions = [&](double slowdown) {
    Pairs pairs;
    for (int round = 0; round < 24; ++round) {
      const double machine = 1 + random.Fraction();
      const auto noisy = [&](double seconds) {
        return GateRecord(seconds * machine * (1 + random.Fraction() / 5));
      };
      const Record base = noisy(1);
      pairs.emplace_back(base, noisy(slowdown));
    }
    return JudgePairs({pairs}, {}).regressions;
  };
  for (int trial = 0; trial < 50; ++trial) {
    EXPECT_EQ(regressions(1), 0);
    EXPECT_EQ(regressions(1.25), 1);
  }
}

TEST(TimingGate, RunsBothProgramsOnEveryCell) {
  const test::ScratchDir scratch;
  const RunOptions options{
      .config = scratch.Write(
          "c.yaml", "datasets: {name: a+b (c), generate: web, edges: 99}\nalgorithms: pd-u")};
  const std::vector<Pairs> cells =
      test::Value(MeasureInTurn(EULERANK_PROGRAM, EULERANK_PROGRAM, options, 2));
  ASSERT_EQ(cells.at(0).size(), 2);
  EXPECT_TRUE(cells[0][1].second.certified);
  EXPECT_THAT(test::Message(MeasureInTurn(EULERANK_PROGRAM, "true", options, 2)),
              testing::HasSubstr("did not run"));
}

TEST(Trend, NamesTheRunInWhichACellChanged) {
  const Section trend = MakeTrend({{"a", RecordsOf({GateRecord(1)})},
                                   {"b", RecordsOf({GateRecord(2)})},
                                   {"c", RecordsOf({GateRecord(2.1)})}});
  EXPECT_THAT(trend.table.rows.at(0),
              testing::ElementsAre("g/gr-u-r/t1", "+100.0", "b", "+0.0", "-"));
}

TEST(Trend, ShowsNoStepForACellThatRanOnce) {
  const Section trend = MakeTrend({{"a", {}}, {"b", RecordsOf({GateRecord(2)})}});
  EXPECT_THAT(trend.table.rows.at(0), testing::ElementsAre("g/gr-u-r/t1", "-", "-", "-", "-"));
}

TEST(Statistics, GiveValuesWorkedOutOnPaper) {
  EXPECT_DOUBLE_EQ(SignedRankP({1, 2, 3, 4}), 1.0 / 16);
  EXPECT_DOUBLE_EQ(SignedRankP({-1, 2, 3, 4, 0}), 2.0 / 16);
  EXPECT_DOUBLE_EQ(SignedRankP({-1, 1}), 3.0 / 4);
  EXPECT_NEAR(GrowthExponent({{1, 3}, {2, 12}, {10, 300}}).value_or(0), 2, 1e-12);
  EXPECT_EQ(Median({4, 1, 2, 9}), 3);
}

}  // namespace
}  // namespace eulerank::bench
