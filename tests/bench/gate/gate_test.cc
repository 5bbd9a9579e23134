#include <cmath>
#include <nlohmann/json.hpp>
#include <numbers>

#include "base/random.h"
#include "bench/report/made_up.h"
#include "gate/timing_gate.h"
#include "gate/trend.h"
#include "support/files.h"
#include "support/program.h"
#include "support/statistics.h"
#include "support/status.h"

namespace eulerank::bench {
namespace {

Record GateRecord(double seconds = 1, double edges = 16, double scanned = 1000) {
  return MadeUp({"g", "gr-u-r"}, seconds, {{"eulerian_edges", edges}, {"edges_scanned", scanned}});
}

int RegressionsIn(const std::vector<Record>& next, GateTime gate_time = GateTime::kNo) {
  return CompareRuns(RecordsOf({GateRecord()}), RecordsOf(next), {}, gate_time)
      .Count(Change::kRegression);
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

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

TEST(ExactGate, DoesNotPassWhenNothingWasMeasured) {
  for (const Outcome outcome : {Outcome::kDatasetMissing, Outcome::kFailed, Outcome::kTimedOut}) {
    const test::ScratchDir run;
    ASSERT_TRUE(SaveRecord(Unfinished({"g", "pd-u"}, outcome), run.path()).ok());
    const test::ProgramResult result = test::RunEulerank({"compare", run.path(), run.path()});
    EXPECT_EQ(result.exit_status, 1);
    EXPECT_THAT(result.out, HasSubstr("Nothing was compared"));
  }
}

TEST(ExactGate, SaysInItsHeadlineHowManyCellsItLeftOut) {
  const Records run = RecordsOf({GateRecord(), Unfinished({"g", "pd-u"}, Outcome::kFailed)});
  EXPECT_THAT(ComparisonMarkdown(CompareRuns(run, run, {}, GateTime::kNo)),
              HasSubstr("No regression in 1 cell; 1 finished on neither side"));
}

TEST(ExactGate, TakesNoMissingFigureForAGain) {
  Record unmeasured = GateRecord();
  unmeasured.peak_memory_bytes = 0;
  EXPECT_EQ(RegressionsIn({unmeasured}, GateTime::kYes), 1);
  EXPECT_EQ(RegressionsIn({GateRecord(0)}, GateTime::kYes), 1);
}

TEST(TimingGate, DoesNotPassAProgramThatFailsAfterItsCell) {
  const test::ScratchDir scratch;
  const auto config =
      scratch.Write("c.yaml", "datasets: {generate: web, edges: 99}\nalgorithms: pd-u");
  const auto crashes =
      scratch.Write("crashes", "#!/bin/sh\n'" EULERANK_PROGRAM "' \"$@\"; exit 139");
  permissions(crashes, std::filesystem::perms::owner_all);
  const test::ProgramResult result =
      test::RunEulerank({"compare-builds", EULERANK_PROGRAM, crashes, "--config", config});
  EXPECT_EQ(result.exit_status, 2);
  EXPECT_THAT(result.err, HasSubstr("crashes could not run"));
}

TEST(ExactGate, RefusesAThresholdThatNothingCouldPass) {
  EXPECT_THAT(test::RunEulerank({"compare", "a", "b", "--counter-threshold", "nan"}).err,
              HasSubstr("threshold"));
}

TEST(ExactGate, GivesNoRatioBetweenTwoGraphs) {
  Record other = GateRecord(2, 16, 500);
  other.graph.fingerprint = "another";
  const Comparison comparison =
      CompareRuns(RecordsOf({GateRecord()}), RecordsOf({other}), {}, GateTime::kYes);
  EXPECT_FALSE(comparison.passed());
  EXPECT_THAT(ComparisonMarkdown(comparison), HasSubstr("| REGRESSION | the graph has changed |"));
  EXPECT_THAT(comparison.cells.at(0).figures, testing::IsEmpty());
}

TEST(ExactGate, LetsAnApproximationReachTheOptimum) {
  Record short_of_it = MadeUp({"g", "greedy-r"}, 1, {{"eulerian_edges", 14}});
  short_of_it.certified = false;
  const Record at_it = MadeUp({"g", "greedy-r"}, 1, {{"eulerian_edges", 16}, {"agony_levels", 3}});
  EXPECT_EQ(CompareAnswers(&short_of_it, &at_it).verdict(), Change::kImproved);
  EXPECT_EQ(CompareAnswers(&at_it, &short_of_it).verdict(), Change::kRegression);
}

TEST(PullRequestTable, NamesBothCommitsAndOnlyWhatChanged) {
  const auto run = [](const char* commit, const Record& changing, double seconds) {
    Records records = RecordsOf({changing, MadeUp({"still", "pd-u"}, seconds)});
    for (auto& [cell, record] : records) record.provenance.commit = commit;
    return records;
  };
  const Records base = run("aaa", GateRecord(), 1);
  const auto table = [&](const Records& next) {
    return ComparisonMarkdown(CompareRuns(base, next, {}, GateTime::kNo));
  };
  EXPECT_THAT(table(run("bbb", GateRecord(1, 16, 500), 1.4)),
              AllOf(HasSubstr("bbb against aaa"), HasSubstr("| improved |"), HasSubstr("(-50.0%)"),
                    HasSubstr("--renew"), Not(HasSubstr("still")), Not(HasSubstr("40"))));
  EXPECT_THAT(table(base), AllOf(Not(HasSubstr("|")), Not(HasSubstr("--renew"))));
}

std::string HeadlineOf(const Comparison& comparison) {
  const std::string table = ComparisonMarkdown(comparison);
  return table.substr(0, table.find('\n'));
}

TEST(Headline, NamesALargeChangeThatWasNotJudgedAndHowToJudgeIt) {
  const auto headline = [](const Record& next) {
    const Comparison comparison =
        CompareRuns(RecordsOf({GateRecord()}), RecordsOf({next}), {}, GateTime::kNo);
    EXPECT_TRUE(comparison.passed());
    EXPECT_THAT(ComparisonMarkdown(comparison), Not(HasSubstr("nchanged")));
    return HeadlineOf(comparison);
  };
  EXPECT_THAT(headline(GateRecord(11)),
              AllOf(HasSubstr("time +1000.0% in g/gr-u-r/t1"), HasSubstr("compare-builds"),
                    Not(HasSubstr("No regression"))));
  Record larger = GateRecord(0.1);
  larger.peak_memory_bytes *= 2;
  EXPECT_THAT(headline(larger), AllOf(HasSubstr("memory +100.0%"), HasSubstr("1 other change")));
  EXPECT_THAT(headline(GateRecord(1.3)), HasSubstr("time was not judged"));
  const Comparison more_work = CompareRuns(
      RecordsOf({GateRecord()}), RecordsOf({GateRecord(11, 16, 2000)}), {}, GateTime::kNo);
  EXPECT_THAT(ComparisonMarkdown(more_work), HasSubstr("time +1000.0% (not judged)"));

  Pairs noisy(5, {GateRecord(), GateRecord(1.3)});
  noisy.insert(noisy.end(), 4, {GateRecord(), GateRecord(0.7)});
  EXPECT_THAT(HeadlineOf(JudgePairs({noisy}, {})),
              AllOf(HasSubstr("time +30.0%"), HasSubstr("--rounds")));
}

TEST(Headline, NamesASlowdownOutsideASolversOwnClock) {
  Record base = GateRecord();
  Record next = GateRecord();
  base.seconds["process"] = {2};
  next.seconds["process"] = {20};
  for (const Comparison& comparison :
       {CompareRuns(RecordsOf({base}), RecordsOf({next}), {}, GateTime::kYes),
        JudgePairs({Pairs(9, {base, next})}, {})}) {
    EXPECT_THAT(HeadlineOf(comparison), HasSubstr("whole process +900.0%"));
  }
}

TEST(OwnCounters, AreHeldBeyondTheirOwnNoise) {
  const auto counting = [](const std::vector<double>& pivots) {
    Record record = GateRecord();
    if (!pivots.empty()) record.counters["pivots"] = Median(record.own_counters["pivots"] = pivots);
    return RecordsOf({record});
  };
  const auto verdict = [&](const std::vector<double>& base, const std::vector<double>& next) {
    return CompareRuns(counting(base), counting(next), {}, GateTime::kNo).cells.at(0).verdict();
  };
  EXPECT_EQ(verdict({100, 100}, {105, 105}), Change::kRegression);
  EXPECT_EQ(verdict({100}, {}), Change::kRegression);
  EXPECT_EQ(verdict({0}, {1}), Change::kRegression);
  EXPECT_EQ(verdict({}, {100}), Change::kChanged);
  EXPECT_EQ(verdict({-100}, {-100.5}), Change::kImproved);
  EXPECT_EQ(verdict({90, 110}, {95, 115}), Change::kUnsure);
  EXPECT_EQ(verdict({90, 110}, {190, 210}), Change::kRegression);
}

TEST(ExactGate, WritesJson) {
  const test::ScratchDir runs;
  ASSERT_TRUE(SaveRecord(GateRecord(), runs / "base").ok() &&
              SaveRecord(GateRecord(2, 16, 2000), runs / "new").ok());
  const auto json = nlohmann::json::parse(
      test::RunEulerank({"compare", runs / "base", runs / "new", "--json"}).out);
  EXPECT_EQ(json["passed"], false);
  EXPECT_EQ(json["cells"][0]["verdict"], "regression");
  EXPECT_EQ(json["cells"][0]["new_edges_scanned"].dump(), "2000");
  EXPECT_EQ(json["cells"][0]["time_ratio"], 2);
}

TEST(TimingGate, TellsAWrongAnswerAGainAndADoubtApart) {
  const auto verdict = [](const Pairs& pairs) {
    return JudgePairs({pairs}, {}).cells.at(0).verdict();
  };
  EXPECT_EQ(verdict(Pairs(9, {GateRecord(), GateRecord(0.5, 15)})), Change::kRegression);
  EXPECT_EQ(verdict(Pairs(9, {GateRecord(), GateRecord(0.5)})), Change::kImproved);
  Pairs noisy(5, {GateRecord(), GateRecord(1.3)});
  noisy.insert(noisy.end(), 4, {GateRecord(), GateRecord(0.7)});
  EXPECT_EQ(verdict(noisy), Change::kUnsure);
  EXPECT_TRUE(IsUndecided(noisy, {}));
  for (const double seconds : {1.0, 1.3})
    EXPECT_FALSE(IsUndecided(Pairs(9, {GateRecord(), GateRecord(seconds)}), {}));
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
    return JudgePairs({pairs}, {}).Count(Change::kRegression);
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
          "c.yaml", "datasets: {name: a+b (c), generate: web, edges: 99}\nalgorithms: pd-u"),
      .data_dir = scratch.path()};
  const std::vector<Pairs> cells =
      test::Value(MeasureBuildsInTurn(EULERANK_PROGRAM, EULERANK_PROGRAM, options, {2}));
  ASSERT_EQ(cells.at(0).size(), 2);
  EXPECT_TRUE(cells[0][1].second.certified);
  const Rounds in_doubt{2, [](const Pairs& /*pairs*/) { return true; }};
  EXPECT_EQ(test::Value(MeasureBuildsInTurn(EULERANK_PROGRAM, EULERANK_PROGRAM, options, in_doubt))
                .at(0)
                .size(),
            6);
  EXPECT_THAT(test::MessageOf(MeasureBuildsInTurn(EULERANK_PROGRAM, "true", options, {2})),
              testing::HasSubstr("could not run"));
}

TEST(Trend, NamesTheRunInWhichACounterSteppedAndNoChangeOfTime) {
  const auto run = [](double seconds, double scanned, const std::vector<double>& rate) {
    Record record = GateRecord(seconds, 16, scanned);
    record.counters["rate"] = Median(record.own_counters["rate"] = rate);
    record.counter_rules["rate"].better = Better::kHigher;
    return RecordsOf({record});
  };
  const Section trend =
      MakeTrend({{"a", run(1, 1000, {8})}, {"b", run(2, 1005, {4})}, {"c", run(1, 2010, {4})}});
  EXPECT_THAT(trend.table.rows,
              ElementsAre(ElementsAre("g/gr-u-r/t1", "edges_scanned", "worse", "+100.0%", "c"),
                          ElementsAre("g/gr-u-r/t1", "rate", "worse", "-50.0%", "b")));
  EXPECT_THAT(trend.figures[0].panels, testing::SizeIs(3));
  EXPECT_THAT(trend.table.notes, ElementsAre(HasSubstr("One repetition cannot show whether rate")));
  const Table noisy = MakeTrend({{"a", run(1, 9, {8, 9})}, {"b", run(1, 9, {4, 5})}}).table;
  EXPECT_THAT(noisy.rows, testing::IsEmpty());
  EXPECT_THAT(noisy.notes, ElementsAre(HasSubstr("rate varies between repetitions")));
}

std::string TrendText(const Record& first, const Record& second) {
  return ToMarkdown(MakeTrend({{"a", RecordsOf({first})}, {"b", RecordsOf({second})}}).table);
}

TEST(Trend, ShowsNoStepForACellThatRanOnce) {
  EXPECT_THAT(MakeTrend({{"a", {}}, {"b", RecordsOf({GateRecord(2)})}}).table.rows,
              testing::IsEmpty());
}

TEST(Trend, TakesNoStepBetweenTwoGraphs) {
  Record other = GateRecord(2, 16, 2000);
  other.graph.fingerprint = "another";
  EXPECT_THAT(TrendText(GateRecord(), other),
              AllOf(HasSubstr("No step"), HasSubstr("its graph changed")));
}

TEST(CountingRules, AreNotComparedByTheGateOrTheTrend) {
  Record recounted = GateRecord(1, 16, 3000);
  recounted.counting_rule = kCountingRule;
  const Comparison comparison =
      CompareRuns(RecordsOf({GateRecord()}), RecordsOf({recounted}), {}, GateTime::kNo);
  EXPECT_TRUE(comparison.passed());
  EXPECT_THAT(
      ComparisonMarkdown(comparison),
      AllOf(HasSubstr("unsure of 1"), HasSubstr("count it differently"), HasSubstr("renew")));
  EXPECT_THAT(TrendText(GateRecord(), recounted),
              AllOf(HasSubstr("No step"), HasSubstr("differently")));
}

TEST(Trend, NeverTakesALimitForATime) {
  const Section trend =
      MakeTrend({{"a", RecordsOf({GateRecord(2)})},
                 {"b", RecordsOf({Unfinished(GateRecord().cell, Outcome::kTimedOut, 4)})}});
  EXPECT_EQ(trend.figures[0].panels.at(0).series.at(0).points.at(1).kind, PointKind::kTimedOut);
  EXPECT_THAT(trend.table.notes, ElementsAre(HasSubstr("now timed out")));
  EXPECT_THAT(TrendText(GateRecord(2), Unfinished(GateRecord().cell, Outcome::kFailed)),
              HasSubstr("now failed"));
}

TEST(Trend, OrdersRunsByDateUnlessToldNotTo) {
  const test::ScratchDir runs;
  Names arguments = {"trend", "--json", "--out", runs / "plot"};
  for (const auto& [name, date, seconds] : {std::tuple("nightly-1", "2020-01-01T00:00:00Z", 1.0),
                                            std::tuple("nightly-10", "2020-01-10T00:00:00Z", 1.5),
                                            std::tuple("nightly-2", "2020-01-02T00:00:00Z", 1.0)}) {
    Record record = GateRecord(seconds);
    record.provenance.date = date;
    ASSERT_TRUE(SaveRecord(record, runs / name).ok());
    arguments.push_back(runs / name);
  }
  const auto seconds = [&] {
    return nlohmann::json::parse(test::RunEulerank(arguments).out)["cells"][0]["seconds"];
  };
  EXPECT_EQ(seconds(), nlohmann::json({1, 1, 1.5}));
  arguments.emplace_back("--keep-order");
  EXPECT_EQ(seconds(), nlohmann::json({1, 1.5, 1}));
}

TEST(Statistics, GiveValuesWorkedOutOnPaper) {
  EXPECT_DOUBLE_EQ(SignedRankP({1, 2, 3, 4}), 1.0 / 16);
  EXPECT_DOUBLE_EQ(SignedRankP({-1, 2, 3, 4, 0}), 2.0 / 16);
  EXPECT_DOUBLE_EQ(SignedRankP({-1, 1}), 3.0 / 4);
  const double e = std::numbers::e;
  const PowerLaw fit =
      FitPowerLaw({{1, 1}, {e, std::exp(3)}, {e * e, std::exp(4)}}).value_or(PowerLaw());
  EXPECT_NEAR(fit.exponent, 2, 1e-12);
  EXPECT_NEAR(fit.standard_error, std::sqrt(1.0 / 3), 1e-12);
  EXPECT_NEAR(fit.r_squared, 12.0 / 13, 1e-12);
  EXPECT_NEAR(fit.factor, std::exp(1.0 / 3), 1e-12);
  EXPECT_NEAR(fit.margin, 12.706 * std::sqrt(1.0 / 3), 1e-3);
  std::vector<std::pair<double, double>> twelve;
  for (int x = 1; x <= 12; ++x) twelve.emplace_back(x, x + x % 2);
  const PowerLaw longer = FitPowerLaw(twelve).value_or(PowerLaw());
  EXPECT_NEAR(longer.margin / longer.standard_error, 2.228, 1e-3);  // Student's t, 10 degrees
  EXPECT_EQ(Median({4, 1, 2, 9}), 3);
}

}  // namespace
}  // namespace eulerank::bench
