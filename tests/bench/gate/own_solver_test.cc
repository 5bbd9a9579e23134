// A user's solver through the gates and into the trackers. Its times are made up, and so steady.
#include <nlohmann/json.hpp>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "bench/report/made_up.h"
#include "gate/trackers.h"
#include "report/benchmark_json.h"
#include "support/files.h"
#include "support/program.h"

namespace eulerank::bench {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class OwnSolver : public testing::Test {
 protected:
  // Each prints its line, and keeps no edge of a graph that has no cycle.
  std::string ConfigOf(const std::map<std::string, std::string>& lines) {
    scratch_.Write("g.txt", "0 1\n");
    std::string config = "datasets: g.txt\nrepetitions: 2\nsolvers:\n";
    std::string names;
    for (const auto& [name, line] : lines) {
      scratch_.Write(name + ".sh", absl::StrCat(": >$2; echo '", line, "'"));
      absl::StrAppend(&config, "- {name: ", name, ", command: [sh, ", name,
                      ".sh, '{graph}', '{out}']}\n");
      names += name + ", ";
    }
    return scratch_.Write("c.yaml", absl::StrCat(config, "algorithms: [", names, "]"));
  }

  std::string RunWith(const std::string& folder, const std::string& line) {
    const test::ProgramResult run =
        test::RunEulerank({"run", ConfigOf({{"mine", line}}), "--out", scratch_ / folder});
    EXPECT_EQ(run.exit_status, 0) << run.err;
    return scratch_ / folder;
  }

  // The peak memory of a shell varies by more than the default threshold.
  test::ProgramResult CompareSolvers(const std::string& base, const std::string& next) {
    return test::RunEulerank({"compare-solvers", ConfigOf({{"old", base}, {"new", next}}), "old",
                              "new", "--rounds", "7", "--memory-threshold", "1000"});
  }

  test::ScratchDir scratch_;
};

TEST_F(OwnSolver, HasItsCountersHeldAndItsVersionNamed) {
  const std::string base = RunWith("a", R"({"pivots": 100, "read_seconds": 1, "version": "v1"})");
  const std::string same = RunWith("b", R"({"pivots": 100, "read_seconds": 2, "version": "v2"})");
  const std::string more = RunWith("c", R"({"pivots": 105, "version": 3})");
  EXPECT_THAT(test::FileContent(base + "/tables/counters.csv"),
              HasSubstr("g/mine/t1,pivots,100,lower"));
  EXPECT_EQ(test::RunEulerank({"compare", base, same}).exit_status, 0);
  const test::ProgramResult worse = test::RunEulerank({"compare", base, more});
  EXPECT_EQ(worse.exit_status, 1);
  EXPECT_THAT(worse.out,
              AllOf(HasSubstr("mine 3 against mine v1"), HasSubstr("pivots from 100 to 105")));
}

TEST_F(OwnSolver, CannotOverwriteWhatTheHarnessMeasured) {
  const std::string run = RunWith(
      "a", R"({"eulerian_edges": 77, "seconds": 5, "real_time": 6, "name": 7, "cpu_seconds": 8,)"
           R"( "latency": 9, "ok": true, "note": "x"})");
  const Record record = LoadRecords(run)->begin()->second;
  EXPECT_EQ(record.counters.at("eulerian_edges"), 0);
  EXPECT_THAT(record.own_counters, testing::SizeIs(4));
  EXPECT_THAT(test::FileContent(run + "/cells.csv"),
              AllOf(HasSubstr(",seconds,cpu_seconds,solver_cpu_seconds,"),
                    HasSubstr(",real_time,solver_seconds,"), HasSubstr(",9,7,6,5,")));
  const auto row = nlohmann::json::parse(test::FileContent(run + "/results.json"))["benchmarks"][0];
  EXPECT_EQ(row["name"], "g/mine/t1");
  EXPECT_EQ(row["solver_real_time"], 6);
  const auto exported =
      nlohmann::json::parse(test::RunEulerank({"report", run, "--export", "bencher"}).out);
  EXPECT_EQ(exported["g/mine/t1"]["solver_latency"]["value"], 9);
}

TEST_F(OwnSolver, IsTimedInTurnWithAnother) {
  const std::string base = R"({"solve_seconds": 1e-5, "pivots": 100, "version": "v1"})";
  EXPECT_EQ(CompareSolvers(base, base).exit_status, 0);
  const test::ProgramResult slower =
      CompareSolvers(base, R"({"solve_seconds": 1.25e-5, "pivots": 100, "version": "v2"})");
  EXPECT_EQ(slower.exit_status, 1);
  EXPECT_THAT(slower.out, AllOf(HasSubstr("new v2 against old v1"), HasSubstr("time +25.0%")));
  EXPECT_THAT(CompareSolvers(base, R"({"solve_seconds": 1e-5, "pivots": 105})").out,
              HasSubstr("REGRESSION | pivots from 100 to 105"));
  const test::ProgramResult lost = CompareSolvers(base, R"({"solve_seconds": 1e-5})");
  EXPECT_EQ(lost.exit_status, 1);
  EXPECT_THAT(lost.out, AllOf(HasSubstr("REGRESSION | only the base prints pivots"),
                              HasSubstr("A solver printed no counter")));
  EXPECT_THAT(CompareSolvers("", base).out, HasSubstr("REGRESSION | only one side timed"));
  EXPECT_EQ(CompareSolvers(base, R"({"solve_seconds": -1})").exit_status, 1);
  EXPECT_EQ(CompareSolvers(R"({"solve_seconds": -1})", base).exit_status, 2);
}

TEST_F(OwnSolver, ThatFailsOnBothSidesOfOneCellDoesNotPass) {
  const std::string config = ConfigOf({{"old", ""}, {"new", ""}});
  scratch_.Write("cycle.txt", "0 1\n1 0\n");
  scratch_.Write("c.yaml",
                 absl::StrReplaceAll(test::FileContent(config), {{"g.txt", "[g.txt, cycle.txt]"}}));
  const test::ProgramResult result =
      test::RunEulerank({"compare-solvers", config, "old", "new", "--rounds", "7",
                         "--memory-threshold", "1000", "--time-threshold", "1000"});
  EXPECT_EQ(result.exit_status, 1);
  EXPECT_THAT(result.out, HasSubstr("cycle/new/t1 | REGRESSION | it fails on both sides"));
}

TEST_F(OwnSolver, DoesNotPassWithoutAGraphThatIsRequired) {
  const std::string config = ConfigOf({{"old", ""}, {"new", ""}});
  scratch_.Write("c.yaml",
                 absl::StrReplaceAll(test::FileContent(config), {{"g.txt", "[g.txt, Pokec]"}}));
  std::vector<std::string> command = {"compare-solvers",
                                      config,
                                      "old",
                                      "new",
                                      "--rounds",
                                      "7",
                                      "--memory-threshold",
                                      "1000",
                                      "--time-threshold",
                                      "1000",
                                      "--data-dir",
                                      scratch_.path()};
  EXPECT_EQ(test::RunEulerank(command).exit_status, 0);
  command.emplace_back("--require-datasets");
  const test::ProgramResult result = test::RunEulerank(command);
  EXPECT_EQ(result.exit_status, 1);
  EXPECT_THAT(result.out, HasSubstr("Pokec/new/t1 | REGRESSION | its graph is required"));
}

TEST_F(OwnSolver, IsComparedOnlyWhereTheConfigHasBoth) {
  const std::string config = scratch_.Write("c.yaml", R"(datasets: {generate: web, edges: 99}
whole_graph: true
experiments: [{algorithms: [ds-u, pd-u]}, {algorithms: gr-u-r, threads: 2}])");
  const auto compare = [&](const char* next) {
    return test::RunEulerank({"compare-solvers", config, "ds-u", next, "--rounds", "7", "--json"});
  };
  EXPECT_EQ(nlohmann::json::parse(compare("pd-u").out)["compared"], 1);
  EXPECT_THAT(compare("gr-u-r").err, HasSubstr("never runs"));
  EXPECT_THAT(compare("pdu").err, HasSubstr("are: ds-u, gr-u-r, pd-u"));
}

Records RunToExport() {
  Record record = MadeUp({"g", "pd-u"}, 0, {{"edges_scanned", 70}, {"eulerian_edges", 16}});
  record.seconds["solve"] = {1, 2, 6};
  return RecordsOf({record, Unfinished({"g", "bf-u"}, Outcome::kTimedOut, 9)});
}

TEST(Trackers, GetEachMeasureWithItsSpread) {
  EXPECT_EQ(nlohmann::json::parse(ToBencher(RunToExport())),
            nlohmann::json::parse(R"({"g/pd-u/t1": {
      "latency": {"value": 2e9, "lower_value": 1e9, "upper_value": 6e9},
      "peak_memory": {"value": 1000, "lower_value": 1000, "upper_value": 1000},
      "edges_scanned": {"value": 70, "lower_value": 70, "upper_value": 70}}})"));
  const auto entries = nlohmann::json::parse(ToGithubActionBenchmark(RunToExport()));
  EXPECT_EQ(entries.size(), 3);
  EXPECT_EQ(entries[0], nlohmann::json::parse(R"({"name": "g/pd-u/t1 time", "unit": "ms",
      "value": 2000, "range": "± 2646", "extra": "pd-u: from 1000 to 6000 in 3 repetitions"})"));
}

TEST(Trackers, AreToldNothingOfACellWithoutAResultButTheUserIs) {
  const test::ScratchDir run;
  for (const auto& [cell, record] : RunToExport()) ASSERT_TRUE(SaveRecord(record, run.path()).ok());
  EXPECT_THAT(test::RunEulerank({"report", run.path(), "--export", "bencher"}).err,
              HasSubstr("left out g/bf-u/t1: timed out"));
  EXPECT_EQ(test::RunEulerank({"report", run.path(), "--export", "bencher", "--filter", "bf-u"})
                .exit_status,
            2);
  EXPECT_FALSE(exists(run / "report.html"));
}

TEST(BenchmarkJson, HasTheAggregateRows) {
  const auto json = nlohmann::json::parse(ToBenchmarkJson(RunToExport()));
  std::map<std::string, double> times;
  for (const auto& row : json["benchmarks"]) {
    if (row["run_type"] == "aggregate") times[row["name"]] = row["real_time"];
  }
  using testing::DoubleNear;
  using testing::Pair;
  EXPECT_THAT(times,
              testing::ElementsAre(Pair("g/pd-u/t1_cv", DoubleNear(0.8819, 1e-4)),
                                   Pair("g/pd-u/t1_mean", 3000), Pair("g/pd-u/t1_median", 2000),
                                   Pair("g/pd-u/t1_stddev", DoubleNear(2645.75, 0.01))));
}

}  // namespace
}  // namespace eulerank::bench
