#include "report/report.h"

#include <nlohmann/json.hpp>

#include "absl/strings/str_split.h"
#include "bench/report/reports.h"
#include "report/cells_csv.h"
#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::bench {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

TEST(Tables, SetThePapersFiguresBesideOursAndTellOutcomesApart) {
  const Report report = ReportOf({MadeUp({"Gnutella", "gr-u-r"}, 0.5, {{"iterations", 10}}),
                                  MadeUp({"Gnutella", "ds-u"}, 4, {{"iterations", 200}}),
                                  Unfinished({"Gnutella", "bf-u"}, Outcome::kTimedOut, 9),
                                  Unfinished({"Gnutella", "pd-u"}, Outcome::kFailed),
                                  Unfinished({"Pokec", "ds-u"}, Outcome::kDatasetMissing)});
  EXPECT_THAT(CsvOf(report, "efficiency"), testing::Eq("graph,source,GR-U-R,DS-U,c,BF-U,pd-u\n"
                                                       "Gnutella,ours,0.500,4.00,0.125,>9,failed\n"
                                                       "Gnutella,paper,0.4,1.6,0.250,,\n"));
  for (const char* name : {"efficiency", "iterations", "datasets"}) {
    EXPECT_THAT(CsvOf(report, name), Not(HasSubstr("Pokec")));
    EXPECT_THAT(SectionOf(report, name).table.notes, testing::Contains("Not run: Pokec."));
  }
  EXPECT_THAT(CsvOf(report, "unfinished"), HasSubstr("Pokec,dataset missing"));
  EXPECT_THAT(CsvOf(report, "iterations"),
              testing::Eq("graph,source,IRR,ISR%,IR_DSU\nGnutella,ours,10,95.0,200\nGnutella,paper,"
                          "1410,82.8,8202\n"));
}

TEST(Tables, TakeTheFastestPeerOnNoMoreThreadsAsTheBaseline) {
  const Report report =
      ReportOf({MadeUp({"g", "pd-u"}, 1), MadeUp({"g", "pd-u", false, 2}, 0.5),
                MadeUp({"g", "lemon-cs-supply"}, 8), MadeUp({"g", "lemon-ns-supply"}, 6),
                Unfinished({"g", "lemon-cs-supply", false, 2}, Outcome::kTimedOut, 5)});
  EXPECT_THAT(CsvOf(report, "peers"), HasSubstr("g,1,lemon-ns-supply,6.00,1.00,6.0,"));
  EXPECT_THAT(CsvOf(report, "peers"), HasSubstr("g,2,lemon-cs-supply,>5,0.500,>10.0,"));
  EXPECT_THAT(CsvOf(report, "threads"), HasSubstr("pd-u,2,0.500,2.00"));
}

TEST(Tables, GiveNoLeadOnThreadsThatNoPeerHad) {
  const Report report = ReportOf({MadeUp({"g", "pd-u"}, 1), MadeUp({"g", "pd-u", false, 2}, 0.5),
                                  MadeUp({"g", "lemon-cs-supply"}, 8), MadeUp({"h", "pd-u"}, 3)});
  EXPECT_THAT(CsvOf(report, "peers"), AllOf(HasSubstr("g,1,"), testing::Not(HasSubstr("g,2,"))));
  EXPECT_THAT(CsvOf(report, "per_edge"), HasSubstr("\nh,"));
}

TEST(Tables, LeaveNoGraphOutOfTheMeanLead) {
  Record ortools = MadeUp({"Gnutella", "ortools"}, 2);
  ortools.command = ortools.peer = true;
  std::vector<Record> records = {MadeUp({"Gnutella", "pd-u"}, 1),
                                 MadeUp({"Gnutella", "lemon-cs-supply"}, 5), ortools,
                                 MadeUp({"g", "lemon-cs-supply"}, 8), MadeUp({"g", "pd-u"}, 1)};
  EXPECT_THAT(CsvOf(ReportOf(records), "peers"),
              AllOf(HasSubstr("Gnutella,1,ortools,2.00,1.00,2.0,"),
                    HasSubstr("paper's 1\",1,,,,2.0"), HasSubstr("all 2\",1,,,,4.0")));
  records.back() = Unfinished({"g", "pd-u"}, Outcome::kTimedOut, 32);  // a lead of 8 / 64
  EXPECT_THAT(CsvOf(ReportOf(records), "peers"), HasSubstr("all 2\",1,,,,0.50,"));
  records.back() = Unfinished({"g", "pd-u"}, Outcome::kFailed, 32);
  EXPECT_THAT(CsvOf(ReportOf(records), "peers"), HasSubstr("all 2\",1,,,,-"));
}

TEST(Tables, ShowEveryTimedCellWithItsSpread) {
  Record alone = MadeUp({"g", "pd-u", false, 2}, 0);
  alone.seconds["solve"] = {3, 1, 2};
  EXPECT_THAT(CsvOf(ReportOf({alone}), "times"), HasSubstr("g/pd-u/t2,3,2.00,1.00,3.00"));
  EXPECT_EQ(CsvOf(ReportOf({MadeUp({"g", "greedy-r"}, 1), MadeUp({"g", "lemon-cs-supply"}, 2)}),
                  "efficiency"),
            "graph,source,Greedy-R,lemon-cs-supply\ng,ours,1.00,2.00\n");
}

TEST(Tables, TakeAUsersProgramAndSayHowItWasTimed) {
  std::vector<Record> records = {MadeUp({"g", "lemon-cs-supply"}, 8, {{"eulerian_edges", 10}})};
  for (const Cell& cell : {Cell{"g", "mine"}, Cell{"g", "mine", false, 2},
                           Cell{"g", "mine", false, 1, "edges", 0.5, 1}, Cell{"g", "rough"}}) {
    Record& record = records.emplace_back(MadeUp(cell, 4, {{"eulerian_edges", 9}}));
    record.command = record.whole_process_timed = true;
    record.approximate = cell.task == "rough";
    record.certified = false;
    record.side_by_side = 3;
  }
  const Report report = ReportOf(records);
  for (const char* name : {"efficiency", "peers", "threads", "scalability", "per_edge", "times"}) {
    EXPECT_THAT(
        ToMarkdown(SectionOf(report, name).table),
        AllOf(HasSubstr("mine"), HasSubstr("whole process"), HasSubstr("3 cells ran at once")))
        << name;
  }
  EXPECT_THAT(CsvOf(report, "greedy_quality"), HasSubstr("9,0.9000"));
  const Panel panel = SectionOf(report, "efficiency").figures.at(0).panels.at(0);
  EXPECT_EQ(panel.heading, "Time to solve");
  EXPECT_EQ(panel.series.at(0).name, "lemon-cs-supply");
  EXPECT_EQ(panel.series.at(1).name, "mine (shared CPU, whole process)");
}

Record OfGraph(Record record, const std::string& graph) {
  record.definition = graph;
  record.graph.fingerprint = graph + record.cell.sampler;
  return record;
}

TEST(Tables, NeverPutTwoGraphsInOneRow) {
  Record other = MadeUp({"g", "gr-u-r"}, 2);
  other.graph.fingerprint = "another";
  EXPECT_THAT(CsvOf(ReportOf({MadeUp({"g", "ds-u"}, 1), other}), "efficiency"),
              testing::EndsWith("GR-U-R,DS-U\ng [anothe],ours,2.00,-\ng [f],ours,-,1.00\n"));
}

TEST(Tables, NeverPutTwoGraphsInOneSweep) {
  const auto sweep = [](const std::string& whole_graph) {
    return CsvOf(ReportOf({OfGraph(MadeUp({"g", "pd-u", false, 1, "edges", 0.5, 1}, 1), "a"),
                           OfGraph(MadeUp({"g", "pd-u"}, 2), whole_graph)}),
                 "scalability");
  };
  EXPECT_THAT(sweep("a"), HasSubstr("pd-u,100,"));
  EXPECT_THAT(sweep("b"), AllOf(HasSubstr("pd-u,50,"), Not(HasSubstr("pd-u,100,"))));
}

TEST(Tables, KeepOneGraphTogetherAcrossDefinitions) {
  Record repeated = OfGraph(MadeUp({"g", "pd-u", false, 2}, 1), "a");
  repeated.definition = "a, five times";
  EXPECT_THAT(CsvOf(ReportOf({OfGraph(MadeUp({"g", "pd-u"}, 2), "a"), repeated}), "threads"),
              HasSubstr("\ng,0,pd-u,2,1.00,2.00"));
}

TEST(Tables, GiveABoundOverSeedsOnlyWhereATimeOutDecides) {
  const auto row = [](const std::vector<double>& seconds) {
    std::vector<Record> seeds;
    for (const double time : seconds) {
      const Cell cell{"g", "pd-u", false, 1, "edges", 0.5, seeds.size()};
      seeds.push_back(time < 9 ? MadeUp(cell, time) : Unfinished(cell, Outcome::kTimedOut, 9));
    }
    const Names all = SectionOf(ReportOf(seeds), "scalability").table.rows.at(0);
    return Names(all.begin() + 6, all.begin() + 9);
  };
  EXPECT_THAT(row({1, 2, 9}), testing::ElementsAre("2.00", "1.00", ">9"));
  EXPECT_THAT(row({1, 9}), testing::ElementsAre(">5", "1.00", ">9"));
  EXPECT_THAT(row({9}), testing::Each(">9"));
}

TEST(Growth, IsDrawnWithItsLineAndInterval) {
  const std::vector<Record> sweep = Sweep("g", "pd-u", 1.5);
  const Series series =
      SectionOf(ReportOf(sweep), "growth").figures.at(0).panels.at(0).series.at(0);
  EXPECT_EQ(series.name, "pd-u: 1.50 ± 0.00");
  ASSERT_EQ(series.points.size(), sweep.size() + 2);
  EXPECT_EQ(series.points.back().kind, PointKind::kUnmarked);
  EXPECT_NEAR(series.points.back().y, std::pow(20, 1.5), 1e-6);
}

TEST(Growth, LeavesOutTheSamplesFromBeforeCyclesAppear) {
  std::vector<Record> sweep = Sweep("g", "pd-u", 1.5);
  sweep[0].counters = {{"eulerian_edges", 2}, {"edges_scanned", 4}};
  EXPECT_THAT(CsvOf(ReportOf(sweep), "growth"),
              HasSubstr("pd-u,1.50,1.50 to 1.50,1.50 to 1.50,1.50,40-100,1.000,1.000\n"));
  sweep[1].counters = sweep[2].counters = sweep[0].counters;
  EXPECT_THAT(CsvOf(ReportOf(sweep), "growth"), HasSubstr("pd-u,-,-,-,too few"));
}

TEST(Growth, GivesNoExponentForNoise) {
  std::vector<Record> sweep = Sweep("g", "pd-u", 0);
  sweep[2].seconds["solve"] = {9};
  EXPECT_THAT(CsvOf(ReportOf(sweep), "growth"), HasSubstr("pd-u,no fit,"));
}

TEST(Report, TakesRecordsThatLackTheirFigures) {
  std::vector<Record> records;
  for (const char* task : {"gr-u-r", "bound", "levels", "mobility", "directions"}) {
    Record& record = records.emplace_back();
    record.cell = {"Epinions", task};
    record.seconds["solve"] = {1};
  }
  const Report report = ReportOf(records);
  EXPECT_THAT(CsvOf(report, "times"), HasSubstr("Epinions/levels/t1,1,1.00"));
  for (const Claim& claim : report.claims)
    EXPECT_EQ(claim.verdict(), Verdict::kNotTested) << claim.text;
}

TEST(CellsCsv, HasARowForEachRepetitionAndOnlyNumbersInNumberColumns) {
  Record done = MadeUp({"=g", "pd-u"}, 0, {{"edges_scanned", 1e6}});
  done.seconds["solve"] = {0.1234567891234, 2};
  const Names lines = absl::StrSplit(
      ToCellsCsv(ResultsOf({done, Unfinished({"g", "bf-u"}, Outcome::kTimedOut, 9)})), '\n');
  EXPECT_THAT(
      lines,
      testing::ElementsAre(
          StartsWith(
              "dataset,task,whole_graph,threads,sampler,fraction,seed,outcome,repetition,seconds,"),
          AllOf(StartsWith("'=g,pd-u,FALSE,1,,1,0,done,1,0.1234567891234,"),
                HasSubstr(",1000000,")),
          StartsWith("'=g,pd-u,FALSE,1,,1,0,done,2,2,,"),
          StartsWith("g,bf-u,FALSE,1,,1,0,timed out,,,,9,,"), ""));
}

TEST(Tables, KeepNamesAsText) {
  const Table table{"t", "t", {"name", "n"}, {{"=1+1", "-5"}, {"<b>|\\input{x}_%\n\x1b", "1"}}};
  EXPECT_THAT(ToCsv(table), HasSubstr("\n'=1+1,-5\n"));
  EXPECT_THAT(ToHtml(table), HasSubstr("&lt;b&gt;|"));
  EXPECT_THAT(ToMarkdown(table), HasSubstr(R"(&lt;b>\|\\input{x}\_%)"));
  EXPECT_THAT(ToLatex(table), HasSubstr(R"(\textbackslash{}input\{x\}\_\%)"));
  EXPECT_THAT(ToTerminal(table), testing::Not(HasSubstr("\x1b")));
}

TEST(BoundAnalysis, CountsViolationsWithKOfOneApartAndNamesAnEmptyBound) {
  const test::ScratchDir folder;
  // The two counterexamples of docs/analyses.md, side by side.
  const std::string graph = folder.Write("g.txt",
                                         "0 5\n0 7\n1 4\n1 5\n2 6\n3 2\n3 4\n4 1\n5 7\n6 0\n7 3\n"
                                         "10 12\n10 13\n11 10\n11 12\n12 13\n13 11\n");
  const std::string config =
      folder.Write("c.yaml", "datasets: {name: g, file: g.txt}\nanalyses: bound");
  ASSERT_EQ(test::RunEulerank({"run", config, "--out", folder / "run"}).exit_status, 0);
  // Two cycles, both against the theorem: one with k = 1 and one with k = 2.
  EXPECT_THAT(test::FileContent(folder / "run/tables/bound.csv"), HasSubstr(",2,2,1,1,2,"));
  EXPECT_THAT(test::RunEulerank({"analyze", "bound", graph}).out,
              HasSubstr("1 with k of 2 or more"));

  const std::string social = folder / "social.txt";
  test::RunEulerank({"generate", "social", "--edges", "5000", "--out", social});
  EXPECT_THAT(test::RunEulerank({"analyze", "bound", social}).out, HasSubstr("says nothing here"));
}

TEST(QuickConfig, WritesEveryTableAndTheReportRebuildsThemFromRecordsAlone) {
  const test::ScratchDir out;
  const test::ProgramResult run = test::RunEulerank(
      {"run", "quick.yaml", "--out", out.path(), "--data-dir", out.path(), "--time-limit", "300",
       "--filter",
       R"(^(example|wiki-Vote)/|^web/gr-u-r.*(0\.[369]/seed1|t1)$|^social/(levels|directions))"});
  ASSERT_EQ(run.exit_status, 0) << run.err;
  EXPECT_THAT(run.err, testing::Not(HasSubstr("gnuplot failed")));
  std::map<std::string, std::string> files = {
      {"results.json", ""}, {"cells.csv", ""}, {"report.html", ""}};
  for (const std::string table : {"datasets", "efficiency", "iterations", "l_max", "greedy_quality",
                                  "scalability", "growth", "bound", "levels", "directions"}) {
    for (const char* extension : {".md", ".csv", ".tex"}) files["tables/" + table + extension] = "";
  }
  for (auto& [name, content] : files) {
    content = test::FileContent(out / name);
    EXPECT_TRUE(remove(out / name)) << name;
  }
  ASSERT_EQ(test::RunEulerank({"report", out.path()}).exit_status, 0);
  for (const auto& [name, content] : files)
    EXPECT_TRUE(test::FileContent(out / name) == content) << name;
  EXPECT_THAT(files["tables/datasets.csv"], HasSubstr("example,ours,14,22,12,16"));
  EXPECT_THAT(files["tables/datasets.csv"], HasSubstr("web (synthetic)"));
  EXPECT_EQ(
      nlohmann::json::parse(files["results.json"]).at("benchmarks").at(0).value("time_unit", ""),
      "ms");
  EXPECT_EQ(
      test::RunEulerank({"trend", out.path(), out.path(), "--out", out / "trend"}).exit_status, 0);
}

}  // namespace
}  // namespace eulerank::bench
