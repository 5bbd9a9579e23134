// The table `summary` and its figures, and what else a study's report says.
#include <regex>

#include "bench/report/reports.h"
#include "report/report_files.h"
#include "support/files.h"

namespace eulerank::bench {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

Record Heuristic(const Cell& cell, double seconds, double edges) {
  Record record = MadeUp(cell, seconds, {{"eulerian_edges", edges}});
  record.command = record.approximate = true;
  record.certified = false;
  return record;
}

Record Exact(const std::string& graph, double seconds) {
  return MadeUp({graph, "pd-u"}, seconds, {{"eulerian_edges", 100}});
}

Cell Seeded(std::uint64_t seed) { return {.dataset = "g", .task = "mine", .seed = seed}; }

// On a, b and c, "mine" takes 1, 4 and (at twice its limit) 16 times as long as the best.
std::vector<Record> TwoOnThreeGraphs() {
  return {Exact("a", 8), Heuristic({"a", "mine"}, 1, 90),
          Exact("b", 1), Heuristic({"b", "mine"}, 4, 70),
          Exact("c", 2), Unfinished({"c", "mine"}, Outcome::kTimedOut, 16)};
}

std::vector<std::pair<double, double>> MarkedPoints(const Figure& figure, std::size_t series) {
  std::vector<std::pair<double, double>> points;
  for (const Point& point : figure.panels.at(0).series.at(series).points) {
    if (point.kind == PointKind::kMeasured) points.emplace_back(point.x, point.y);
  }
  return points;
}

TEST(SummaryTable, CountsATimeOutAtTwiceItsLimit) {
  EXPECT_EQ(CsvOf(ReportOf(TwoOnThreeGraphs()), "summary"),
            "algorithm,graphs,solved,time / best,wins,share of optimum\n"
            "pd-u,3,3,2.00,2,1.0000\n"
            "mine,3,2,4.00,1,0.8000\n");
}

TEST(SummaryTable, IsDrawnAsAProfileAsGraphsSolvedAndAsQuality) {
  using testing::DoubleEq;
  using testing::Pair;
  const std::vector<Figure> figures = SectionOf(ReportOf(TwoOnThreeGraphs()), "summary").figures;
  EXPECT_THAT(MarkedPoints(figures.at(0), 0), ElementsAre(Pair(1, DoubleEq(2. / 3)), Pair(8, 1)));
  EXPECT_THAT(MarkedPoints(figures.at(0), 1),
              ElementsAre(Pair(1, DoubleEq(1. / 3)), Pair(4, DoubleEq(2. / 3))));
  EXPECT_THAT(MarkedPoints(figures.at(1), 0), ElementsAre(Pair(1, 1), Pair(2, 2), Pair(8, 3)));
  EXPECT_THAT(MarkedPoints(figures.at(2), 1), ElementsAre(Pair(DoubleEq(2), DoubleEq(0.8))));
  EXPECT_EQ(figures.at(2).panels[0].heading, "On 2 of the 3 graphs");
}

TEST(SummaryTable, RatesApproximationsOnTheSameGraphs) {
  // "slow" is worse and slower where both finish, and times out where "mine" does badly.
  const Section summary = SectionOf(
      ReportOf({Exact("a", 1), Heuristic({"a", "mine"}, 1, 90), Heuristic({"a", "slow"}, 2, 80),
                Exact("b", 1), Heuristic({"b", "mine"}, 9, 10),
                Unfinished({"b", "slow"}, Outcome::kTimedOut, 10)}),
      "summary");
  EXPECT_EQ(summary.table.rows.at(1).back(), "0.9000");
  EXPECT_EQ(summary.table.rows.at(2).back(), "0.8000");
  EXPECT_THAT(MarkedPoints(summary.figures.at(2), 1), ElementsAre(std::pair(1.0, 0.9)));
  EXPECT_THAT(ToMarkdown(summary.table),
              HasSubstr("over the 1 graph that every approximation solved"));
}

TEST(SummaryTable, RewardsNeitherAFailureNorAShortLimit) {
  const auto row = [](const Record& mine) {
    return SectionOf(ReportOf({Exact("g", 10), mine}), "summary").table.rows.at(1);
  };
  EXPECT_THAT(row(Unfinished({"g", "mine"}, Outcome::kFailed, 60)),
              ElementsAre("mine", "1", "0", "12.0", "0", "-"));
  EXPECT_EQ(row(Unfinished({"g", "mine"}, Outcome::kFailed)).at(3), "-");
  EXPECT_EQ(row(Unfinished({"g", "mine"}, Outcome::kTimedOut, 1)).at(3), "1.00");
  EXPECT_EQ(row(Heuristic({"g", "mine"}, 1, 99.9999)).at(5), "0.9999");
}

TEST(SummaryTable, SaysWhatItsMeansLeaveOut) {
  const Table table = SectionOf(ReportOf({Exact("a", 1), Heuristic({"a", "mine"}, 1, 50),
                                          Heuristic({"b", "mine"}, 1, 1),
                                          Unfinished({"c", "mine"}, Outcome::kTimedOut, 1)}),
                                "summary")
                          .table;
  EXPECT_THAT(table.rows.at(1), ElementsAre("mine", "3", "2", "1.00", "2", "0.5000"));
  EXPECT_THAT(ToMarkdown(table),
              AllOf(HasSubstr("different graphs"), HasSubstr("1 graph that none"),
                    HasSubstr("and an exact algorithm")));
}

TEST(SummaryTable, TakesTheShareOfAWeightedGraphByItsAgony) {
  std::vector<Record> records = {Exact("g", 1), Heuristic({"g", "mine"}, 1, 100)};
  records[0].weighted = records[1].weighted = true;
  records[0].counters["agony"] = 8;
  records[1].counters["agony"] = 2;
  EXPECT_THAT(CsvOf(ReportOf(records), "summary"), HasSubstr(",0.2500\n"));
  EXPECT_THAT(CsvOf(ReportOf(records), "greedy_quality"), HasSubstr("g,8,2,0.2500\n"));
}

TEST(OwnSeeds, FoldIntoAMedianAndARange) {
  std::vector<Record> records = {Exact("g", 1), Heuristic(Seeded(1), 2, 50),
                                 Heuristic(Seeded(2), 9, 90), Heuristic(Seeded(3), 3, 80)};
  records[3].position = 2;  // it was measured after another variant was written before it
  const Report report = ReportOf(records);
  EXPECT_THAT(CsvOf(report, "summary"),
              HasSubstr("mine,1,1,3.00,2.00 to 9.00,0,0.8000,0.5000 to 0.9000"));
  EXPECT_THAT(CsvOf(report, "efficiency"), HasSubstr("g,1.00,3.00 (2.00 to 9.00)"));
  EXPECT_THAT(CsvOf(report, "greedy_quality"), HasSubstr("g,100,80,0.8000 (0.5000 to 0.9000)"));
  EXPECT_EQ(CsvOf(report, "threads"), "\n");

  records[2] = Unfinished(Seeded(2), Outcome::kTimedOut, 10);
  EXPECT_THAT(CsvOf(ReportOf(records), "efficiency"), HasSubstr("3.00 (2.00 to >10)"));
  records[1] = Unfinished(Seeded(1), Outcome::kTimedOut, 10);
  EXPECT_THAT(CsvOf(ReportOf(records), "summary"), HasSubstr("mine,1,0,20.0,3.00 to 20.0,0,-"));
  records[1] = Heuristic(Seeded(1), 2, 50);
  records[2].outcome = Outcome::kFailed;
  EXPECT_THAT(CsvOf(ReportOf(records), "efficiency"), HasSubstr("g,1.00,failed"));
  EXPECT_THAT(ToLatex(SectionOf(ReportOf(records), "summary").table), HasSubstr("unsolved: mine."));
}

TEST(OwnReport, NamesThePaperOnlyWhereItsAlgorithmsRan) {
  const auto text_of = [](const Report& report) {
    std::string text;
    for (const Section& section : report.sections) text += ToMarkdown(section.table);
    return text;
  };
  std::vector<Record> records = Sweep("wiki-Vote", "pd-u", 1);
  records.push_back(Heuristic({"wiki-Vote", "mine"}, 1, 5));
  EXPECT_FALSE(ReportOf(records).about_the_paper);
  EXPECT_THAT(text_of(ReportOf(records)),
              Not(testing::ContainsRegex("paper|Greedy|Refine|-U|l._max")));
  records.push_back(MadeUp({"wiki-Vote", "ds-u"}, 1, {{"iterations", 1}}));
  EXPECT_EQ(SectionOf(ReportOf(records), "efficiency").table.title, "Time to solve, in seconds");
  EXPECT_THAT(text_of(ReportOf(records)),
              AllOf(HasSubstr("Table 5"), HasSubstr("| paper | 14361 |")));
}

TEST(OwnReport, KeepsAProgramsMemoryApartFromThatOfBuiltInAlgorithms) {
  std::vector<Record> records = {Exact("g", 1), Heuristic({"g", "mine"}, 1, 1)};
  records[0].peak_memory_bytes = 20 << 20;
  records[1].peak_memory_bytes = 11 << 20;
  EXPECT_THAT(CsvOf(ReportOf(records), "times"),
              AllOf(HasSubstr(R"("peak MB, with harness","peak MB, program alone")"),
                    HasSubstr("1.00,20,,"), HasSubstr("1.00,,11,")));
  EXPECT_THAT(CsvOf(ReportOf({records[0]}), "times"), HasSubstr(",peak MB,"));
}

TEST(OwnReport, TellsABusyMachineFromTheStartOfAProcessAndFromAnOwnClock) {
  const auto caveats = [](double solve, double process, double cpu) {
    Record record = Heuristic({"g", "mine"}, solve, 1);
    record.seconds["process"] = {process};
    record.cpu_seconds = {cpu};
    return ResultsOf({record}).TimingCaveats();
  };
  EXPECT_THAT(caveats(0.1, 5, 2),
              ElementsAre(AllOf(HasSubstr("only 0.40 of"), HasSubstr("--retry busy"))));
  EXPECT_THAT(caveats(0.1, 5, 4.8), testing::IsEmpty());
  EXPECT_THAT(caveats(0.001, 0.002, 0.001), testing::IsEmpty());
}

TEST(OwnReport, FitsItsCountersBesideItsTime) {
  std::vector<Record> sweep = Sweep("g", "mine", 1.5);
  for (Record& record : sweep) {
    record.command = true;
    record.counters.erase("edges_scanned");
    record.counters["visits"] = std::pow(record.graph.edges, 2);
    record.own_counters["visits"] = {record.counters["visits"]};
  }
  const Section growth = SectionOf(ReportOf(sweep), "growth");
  EXPECT_THAT(ToCsv(growth.table),
              AllOf(HasSubstr("by range,visits,"), HasSubstr("to 1.50,2.00,")));
  EXPECT_THAT(growth.headline, testing::IsSupersetOf({"total time", "edges scanned", "visits"}));
}

TEST(PerIteration, SetsOurTimeBesideThePapers) {
  // The paper has 1.6 s for 8,202.
  const Record ds_u =
      MadeUp({"Gnutella", "ds-u"}, 0.1, {{"iterations", 1000}, {"edges_scanned", 5e6}});
  EXPECT_THAT(
      SectionOf(ReportOf({ds_u}), "per_iteration").table.rows,
      ElementsAre(ElementsAre("Gnutella", "DS-U", "1000", "5000", "0.100", "0.195", "2.0")));
}

TEST(Figures, OfManySolversFitAPageAndGiveEachVariantItsOwnStyle) {
  std::vector<Record> records;
  for (int variant = 0; variant < 21; ++variant) {
    const std::string task = "mine:rounds=" + Whole(variant / 3) + ":depth=" + Whole(variant % 3);
    for (int graph = 0; graph < 10; ++graph) {
      records.push_back(Heuristic({Whole(graph), task}, 1 + variant * graph, 1));
      records.back().params = {{"rounds", Whole(variant / 3)}, {"depth", Whole(variant % 3)}};
    }
  }
  const Report report = ReportOf(records);
  std::set<int> styles;
  const Section summary = SectionOf(report, "summary");
  for (const Series& series : summary.figures.at(0).panels[0].series)
    styles.insert(series.style.mark);
  EXPECT_EQ(styles.size(), 21);
  const test::ScratchDir folder;
  for (const Figure& figure :
       {summary.figures.at(0), SectionOf(report, "efficiency").figures.at(0)}) {
    const absl::StatusOr<std::string> drawn = Draw(figure, folder.path());
    if (absl::IsNotFound(drawn.status())) GTEST_SKIP() << "no gnuplot";
    const std::string svg = test::Value(drawn);
    std::smatch height;
    ASSERT_TRUE(std::regex_search(svg, height, std::regex(R"(viewBox="0 0 \d+ (\d+))")));
    EXPECT_LE(std::stoi(height[1]), 9 * 120) << figure.name;
  }
}

}  // namespace
}  // namespace eulerank::bench
