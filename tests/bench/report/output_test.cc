// The summary, the page and the figures.
#include <regex>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "bench/report/reports.h"
#include "report/page.h"
#include "report/report_files.h"
#include "report/summary.h"
#include "support/files.h"
#include "support/program.h"

namespace eulerank::bench {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// As many rows as quick.yaml has once its graphs are downloaded.
std::vector<Record> QuickLikeRun() {
  std::vector<Record> records = {Unfinished({"CollegeMsg", "mobility"}, Outcome::kDatasetMissing)};
  for (const char* task : {"pd-u", "gr-u-r", "gr-u-d", "ds-u", "bf-u"}) {
    for (const char* graph : {"example", "social", "components", "wiki-Vote", "Gnutella"})
      records.push_back(MadeUp({graph, task}, 0.000012, {{"iterations", 15438}, {"l_max", 5}}));
    std::ranges::copy(Sweep("web", task, 1), std::back_inserter(records));
  }
  return records;
}

void ExpectWithin(const std::string& text, std::size_t most_lines) {
  const Names lines = absl::StrSplit(text, '\n');
  EXPECT_LE(lines.size(), most_lines) << text;
  for (const std::string& line : lines) EXPECT_EQ(Shortened(line, 80), line);
}

std::string SummaryOf(const std::vector<Record>& records) {
  const Results results = ResultsOf(records);
  return ToSummary(results, MakeReport(results), {"./reproduce.sh --fetch", "eulerank report DIR"});
}

TEST(Summary, FitsOneScreenAndSaysHowToFetchWhatWasMissing) {
  const std::string summary = SummaryOf(QuickLikeRun());
  ExpectWithin(summary, 75);
  EXPECT_THAT(summary, Not(HasSubstr("synthetic")));
  EXPECT_THAT(summary, AllOf(HasSubstr("Table 4"), HasSubstr("Table 5"), HasSubstr("l_max"),
                             HasSubstr("Scalability"),
                             HasSubstr("Not run, as their files are missing: CollegeMsg"),
                             HasSubstr("\n  ./reproduce.sh --fetch\n")));
}

TEST(Summary, MarksOnlyTheGraphsThatAreSynthetic) {
  Record generated = MadeUp({"y", "pd-u"}, 1);
  generated.synthetic = true;
  EXPECT_THAT(SummaryOf({MadeUp({"x (synthetic)", "pd-u"}, 1), generated}),
              AllOf(HasSubstr("\nx (synthetic) "), Not(HasSubstr("x*")), HasSubstr("\ny* ")));
}

TEST(Summary, DoesNotTakeASolverForTheColumnOfSources) {
  EXPECT_THAT(SummaryOf({MadeUp({"g", "source"}, 7)}), testing::ContainsRegex("\ng +7"));
}

TEST(Summary, ContinuesAWideTableBelowAndNamesFailures) {
  std::vector<Record> records = {Unfinished({"g", "broken"}, Outcome::kFailed)};
  records[0].message = "it crashed";
  for (char letter = 'a'; letter <= 'h'; ++letter)
    records.push_back(MadeUp({std::string(90, 'g'), std::string(12, letter)}, 1));
  const std::string summary = SummaryOf(records);
  ExpectWithin(summary, 75);
  EXPECT_THAT(summary, AllOf(HasSubstr("hhhhhhhhhhhh"), HasSubstr("g/broken/t1: it crashed")));
}

TEST(Terminal, RepeatsTheKeysOfATableThatWraps) {
  const Table table{.header = {"graph", "algorithm", "first", "second"},
                    .rows = {{"g", "pd-u", "1.00", "2.00"}},
                    .keys = 2};
  EXPECT_THAT(ToTerminal(table, 24), AllOf(HasSubstr("g      pd-u        1.00\n"),
                                           HasSubstr("g      pd-u         2.00\n")));
}

TEST(ReportCommand, AdvisesRerunningIntoTheFolderThatItWasGiven) {
  for (const char* out : {"", " --out 'old one'", " '--out=old'"}) {
    const test::ScratchDir copy;
    Record missing = Unfinished({"Pokec", "pd-u"}, Outcome::kDatasetMissing);
    missing.provenance.command = absl::StrCat("eulerank run 'a --out b.yaml'", out, " -j 2");
    ASSERT_TRUE(SaveRecord(missing, copy.path()).ok());
    const std::string advice =
        absl::StrReplaceAll(test::RunEulerank({"report", copy.path()}).out, {{"\\\n    ", ""}});
    EXPECT_THAT(advice,
                HasSubstr(" run 'a --out b.yaml' -j 2 --out " + copy.path().string() + " --fetch"));
  }
}

TEST(ReportCommand, AdvisesFetchingOnce) {
  for (const char* words : {"a.yaml --fetch", "'a --fetch.yaml'"}) {
    const test::ScratchDir run;
    Record missing = Unfinished({"Pokec", "pd-u"}, Outcome::kDatasetMissing);
    missing.provenance.command = absl::StrCat("eulerank run ", words);
    ASSERT_TRUE(SaveRecord(missing, run.path()).ok());
    const Names advice =
        absl::StrSplit(test::RunEulerank({"report", run.path()}).out, absl::ByAnyChar(" \n"));
    EXPECT_THAT(advice, testing::Contains("--fetch").Times(1)) << words;
  }
}

TEST(ReportCommand, PrintsOneTableForSomeCellsAndWritesNothing) {
  const test::ScratchDir run;
  ASSERT_TRUE(SaveRecord(MadeUp({"one", "pd-u"}, 1), run.path()).ok() &&
              SaveRecord(MadeUp({"two", "pd-u"}, 1), run.path()).ok());
  EXPECT_THAT(
      test::RunEulerank({"report", run.path(), "--table", "times", "--filter", "^two/"}).out,
      AllOf(HasSubstr("two/pd-u"), Not(HasSubstr("one/")), Not(HasSubstr("Time to solve"))));
  EXPECT_FALSE(exists(run / "tables"));
  const test::ProgramResult unknown =
      test::RunEulerank({"report", run.path(), "--table", "levels"});
  EXPECT_EQ(unknown.exit_status, 2);
  EXPECT_THAT(unknown.err, HasSubstr("They fill: efficiency"));
  EXPECT_EQ(test::RunEulerank({"report", run.path(), "--filter", "three"}).exit_status, 2);
}

std::string PageOf(const std::vector<Record>& records) {
  const Results results = ResultsOf(records);
  Report report = MakeReport(results);
  for (Section& section : report.sections) section.figures.clear();
  return ToPage(results, report, {});
}

TEST(Page, OpensWithWhatWasMeasuredAndFoldsUntestedClaims) {
  const std::string page = PageOf(
      {MadeUp({"mine", "pd-u"}, 1), Unfinished({"Pokec", "pd-u"}, Outcome::kDatasetMissing)});
  EXPECT_LT(page.find("Time to solve"), page.find("not tested"));
  EXPECT_EQ(page.find("not tested"), page.rfind("not tested"));
  EXPECT_THAT(page, HasSubstr("paper.yaml --fetch"));
  EXPECT_THAT(PageOf({MadeUp({"mine", "pd-u"}, 1)}), Not(HasSubstr("claim")));
}

TEST(Page, SetsApartOnlyTheRowsThatArePublished) {
  EXPECT_THAT(PageOf({MadeUp({"wiki-Vote", "ds-u"}, 1)}), HasSubstr("<tr class=published>"));
  EXPECT_THAT(PageOf({MadeUp({"paper", "ds-u"}, 1), MadeUp({"g", "paper"}, 1)}),
              Not(HasSubstr("<tr class=published>")));
}

TEST(Figures, GiveEachAlgorithmOneStyleOfItsOwn) {
  std::vector<Record> records = QuickLikeRun();
  records.push_back(MadeUp({"social", "gr-u-r", false, 2}, 1));
  std::ranges::copy(Sweep("web", "mine", 1), std::back_inserter(records));
  const Report report = ReportOf(records);
  std::map<std::string, std::set<int>> marks;
  std::set<int> all;
  for (const char* name : {"efficiency", "scalability", "threads"}) {
    const Panel panel = SectionOf(report, name).figures.at(0).panels.at(0);
    for (const Series& series : panel.series) {
      marks[absl::AsciiStrToLower(series.name)].insert(series.style.mark);
      all.insert(series.style.mark);
    }
  }
  EXPECT_EQ(all.size(), 6);
  EXPECT_THAT(marks, testing::Each(testing::Pair(testing::_, testing::SizeIs(1))));
}

TEST(Figures, DrawTheTheoremsLimit) {
  Record bound = MadeUp({"g", "bound"}, 1);
  bound.series = {{"positive", {3}}, {"negative", {2}}};
  const Series limit =
      SectionOf(ReportOf({bound}), "k_cycles").figures.at(0).panels.at(0).series.back();
  EXPECT_THAT(limit.name, HasSubstr("limit"));
  EXPECT_EQ(limit.points.at(2).y, 3);
}

std::size_t Occurrences(const std::string& text, const std::string& part) {
  return Names(absl::StrSplit(text, part)).size() - 1;
}

TEST(Figures, PutATimeOutAtItsLimit) {
  const auto drawn = [](const Record& bf_u) {
    const test::ScratchDir folder;
    const Report report = ReportOf({MadeUp({"g", "pd-u"}, 1), MadeUp({"g", "ds-u"}, 400), bf_u});
    return Draw(SectionOf(report, "efficiency").figures.at(0), folder.path());
  };
  const auto places_of_marks = [](const std::string& svg) {
    const std::regex mark(R"(translate\(([0-9.]+),[0-9.]+\) scale)");
    return std::set<std::string>(std::sregex_token_iterator(svg.begin(), svg.end(), mark, 1), {});
  };
  const absl::StatusOr<std::string> svg = drawn(Unfinished({"g", "bf-u"}, Outcome::kTimedOut, 400));
  if (absl::IsNotFound(svg.status())) GTEST_SKIP() << "no gnuplot";
  EXPECT_THAT(test::Value(svg), HasSubstr("timed out"));
  // At the limit of 400 s it stands where DS-U does, and at another limit it does not.
  EXPECT_EQ(
      places_of_marks(test::Value(drawn(Unfinished({"g", "bf-u"}, Outcome::kTimedOut, 15)))).size(),
      places_of_marks(test::Value(svg)).size() + 1);
}

TEST(Figures, HaveOneLegendForAllPanels) {
  const test::ScratchDir folder;
  const Panel panel{"panel", {{"the series", {1}, {{1, 2}, {2, 3}}}}};
  const auto svg = Draw({"f", "threads", "", {panel, panel, panel}}, folder.path());
  if (absl::IsNotFound(svg.status())) GTEST_SKIP() << "no gnuplot";
  EXPECT_EQ(Occurrences(test::Value(svg), ">panel<"), 3);
  EXPECT_EQ(Occurrences(test::Value(svg), ">the series<"), 1);
}

TEST(Figures, AreDrawnEvenIfEveryCellTimedOut) {
  const test::ScratchDir folder;
  Record sample = Unfinished({"g", "bf-u", false, 1, "edges", 0.5, 1}, Outcome::kTimedOut, 1);
  sample.graph.edges = 50;
  const Report report = ReportOf({Unfinished({"g", "bf-u"}, Outcome::kTimedOut, 1), sample});
  for (const char* name : {"efficiency", "scalability", "growth"}) {
    const absl::Status status = Draw(SectionOf(report, name).figures.at(0), folder.path()).status();
    if (absl::IsNotFound(status)) GTEST_SKIP() << "no gnuplot";
    EXPECT_EQ(test::MessageOf(status), "ok");
  }
}

TEST(Figures, KeepNamesAsText) {
  const test::ScratchDir folder;
  for (const std::string name :
       {"a_b^c @series `touch hacked`", "\"; system('touch hacked'); \\"}) {
    const auto svg =
        Draw({"f", "efficiency", "", {{name, {{name, {1}, {{1, 2}}}}}}, {name}}, folder.path());
    if (absl::IsNotFound(svg.status())) GTEST_SKIP() << "no gnuplot";
    EXPECT_THAT(test::Value(svg), HasSubstr(name.substr(1)));
    EXPECT_FALSE(exists(folder / "hacked"));
  }
}

}  // namespace
}  // namespace eulerank::bench
