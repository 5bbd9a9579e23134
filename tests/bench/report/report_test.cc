#include "report/report.h"

#include <nlohmann/json.hpp>

#include "bench/report/made_up.h"
#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::bench {
namespace {

using testing::HasSubstr;

Report ReportOf(const std::vector<Record>& list) {
  const Records records = RecordsOf(list);
  return MakeReport(Results(records, test::Value(LoadManifest())));
}

std::string CsvOf(const Report& report, const std::string& name) {
  const auto section =
      std::ranges::find(report.sections, name, [](const Section& s) { return s.table.name; });
  return section == report.sections.end() ? "" : ToCsv(section->table);
}

Verdict VerdictOn(const Report& report, const std::string& start) {
  return std::ranges::find_if(report.claims,
                              [&](const Claim& c) { return c.text.starts_with(start); })
      ->verdict();
}

TEST(Tables, SetThePapersFiguresBesideOursAndTellOutcomesApart) {
  const Report report = ReportOf({MadeUp({"Gnutella", "gr-u-r"}, 0.5, {{"iterations", 10}}),
                                  MadeUp({"Gnutella", "ds-u"}, 4, {{"iterations", 200}}),
                                  Unfinished({"Gnutella", "bf-u"}, Outcome::kTimedOut, 9),
                                  Unfinished({"Gnutella", "pd-u"}, Outcome::kFailed),
                                  Unfinished({"Pokec", "ds-u"}, Outcome::kDatasetMissing)});
  EXPECT_THAT(CsvOf(report, "efficiency"),
              HasSubstr("Gnutella,ours,-,-,-,0.500,4.00,0.125,timed out,failed\n"
                        "Gnutella,paper,0.5,0.5,0.4,0.4,1.6,0.250,,\n"
                        "Pokec,ours,-,-,-,-,not run"));
  EXPECT_THAT(CsvOf(report, "iterations"),
              HasSubstr("Gnutella,ours,-,-,10,95.0,200\nGnutella,paper,2504,69.5,1410,82.8,8202"));
}

TEST(Tables, TakeTheFastestPeerOnNoMoreThreadsAsTheBaseline) {
  const Report report =
      ReportOf({MadeUp({"g", "pd-u"}, 1), MadeUp({"g", "pd-u", false, 2}, 0.5),
                MadeUp({"g", "lemon-cs-supply"}, 8), MadeUp({"g", "lemon-ns-supply"}, 6),
                Unfinished({"g", "lemon-cs-supply", false, 2}, Outcome::kTimedOut, 5)});
  EXPECT_THAT(CsvOf(report, "peers"), HasSubstr("g,1,lemon-ns-supply,6.00,1.00,6.0,"));
  EXPECT_THAT(CsvOf(report, "peers"), HasSubstr("g,2,lemon-cs-supply,>5.00,0.500,>10.0,"));
  EXPECT_THAT(CsvOf(report, "threads"), HasSubstr("pd-u,2,0.500,2.00"));
}

TEST(Claims, FollowTheRecords) {
  const auto verdict = [](const std::string& graph, const Record& ds_u) {
    return VerdictOn(ReportOf({MadeUp({graph, "gr-u-r"}, 2), ds_u}), "GR-U is faster");
  };
  const Cell cell{"Epinions", "ds-u"};
  EXPECT_EQ(verdict("Epinions", MadeUp(cell, 3)), Verdict::kConfirmed);
  EXPECT_EQ(verdict("Epinions", MadeUp(cell, 1)), Verdict::kContradicted);
  EXPECT_EQ(verdict("Epinions", Unfinished(cell, Outcome::kTimedOut, 3)), Verdict::kConfirmed);
  EXPECT_EQ(verdict("Epinions", Unfinished(cell, Outcome::kTimedOut, 1)), Verdict::kNotTested);
  EXPECT_EQ(verdict("mine", MadeUp({"mine", "ds-u"}, 1)), Verdict::kNotTested);
}

TEST(Tables, KeepNamesAsText) {
  const Table table{"t", "t", {"name", "n"}, {{"=1+1", "-5"}, {"<b>|\\input{x}_%\n\x1b", "1"}}};
  EXPECT_THAT(ToCsv(table), HasSubstr("\n'=1+1,-5\n"));
  EXPECT_THAT(ToHtml(table), HasSubstr("&lt;b&gt;|"));
  EXPECT_THAT(ToMarkdown(table), HasSubstr(R"(&lt;b>\|\\input{x}\_%)"));
  EXPECT_THAT(ToLatex(table), HasSubstr(R"(\textbackslash{}input\{x\}\_\%)"));
  EXPECT_THAT(ToTerminal(table), testing::Not(HasSubstr("\x1b")));
}

TEST(Figures, KeepNamesAsText) {
  const test::ScratchDir folder;
  const std::string name = "a_b^c @lines `touch hacked` \"; system('touch hacked'); \\";
  const auto svg =
      Draw({"f", "efficiency", "", {{name, {{name, {{1, 2}}}}}}, {name}}, folder.path());
  if (absl::IsNotFound(svg.status())) GTEST_SKIP() << "no gnuplot";
  EXPECT_THAT(test::Value(svg), HasSubstr("a_b^c @lines `touch hacked`"));
  EXPECT_FALSE(exists(folder / "hacked"));
}

TEST(QuickConfig, WritesEveryTableAndTheReportRebuildsThemFromRecordsAlone) {
  const test::ScratchDir out;
  const test::ProgramResult run = test::RunEulerank(
      {"run", "quick.yaml", "--out", out.path(), "--data-dir", out.path(), "--time-limit", "300",
       "--filter",
       R"(^(example|wiki-Vote)/|^web/gr-u-r.*(0\.[369]/seed1|t1)$|^social/(levels|directions))"});
  ASSERT_EQ(run.exit_status, 0) << run.err;
  EXPECT_THAT(run.err, testing::Not(HasSubstr("gnuplot failed")));
  std::map<std::string, std::string> files = {{"results.json", ""}, {"report.html", ""}};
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
