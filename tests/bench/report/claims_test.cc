// Every rule, on records where it holds and on records where it fails.
#include <functional>

#include "bench/report/reports.h"

namespace eulerank::bench {
namespace {

using Cells = std::vector<Record>;
using Numbers = std::vector<double>;

Claim ClaimIn(const Report& report, const std::string& start) {
  for (const Claim& claim : report.claims) {
    if (claim.text.starts_with(start)) return claim;
  }
  throw std::invalid_argument("no claim starts with " + start);
}

Claim ClaimOf(const Cells& cells, const std::string& start) {
  return ClaimIn(ReportOf(cells), start);
}

Record WithSeries(Record record, std::map<std::string, Numbers> series) {
  record.series = std::move(series);
  return record;
}

Record Greedy(const std::string& graph, const char* variant, double kept) {
  Record record = MadeUp({graph, variant}, 1, {{"greedy_edges", kept}});
  record.certified = false;
  return record;
}

Record Levels(const std::string& graph, const Numbers& rank, const Numbers& control = {5, 90, 5}) {
  return WithSeries(MadeUp({graph, "levels"}, 1), {{"rank.vertices", rank},
                                                   {"random_dag.vertices", {30, 10, 60}},
                                                   {"contracted.vertices", control}});
}

Record Bound(const std::string& graph, double gap, double bound) {
  return MadeUp({graph, "bound"}, 1, {{"gap", gap}, {"bound", bound}, {"eulerian_edges", 100}});
}

Cells WithGreedyTimes(Cells sweep) {
  for (Record& record : sweep) record.seconds["greedy"] = record.seconds["solve"];
  return sweep;
}

struct Rule {
  std::string claim;  // the start of its text
  Names graphs;
  std::function<Cells(const std::string& graph, bool holds)> cells;
  Verdict if_it_holds = Verdict::kConfirmed;
  Verdict if_it_fails = Verdict::kContradicted;
};

Names LargeGraphs() { return {"Slashdot0811", "web-Stanford", "web-BerkStan"}; }

// Over half of the paper's 14, and all large.
Names MostGraphs() {
  return {"Slashdot0811", "Slashdot0902", "web-NotreDame", "web-Stanford",
          "amazon",       "Wiki-Talk",    "web-Google",    "web-BerkStan"};
}

std::vector<Rule> RulesOnSolvers() {
  const Names three = LargeGraphs();
  return {
      {"The maximum Eulerian",
       {"Gnutella"},
       [](auto& g, bool holds) {
         return Cells{MadeUp({g, "pd-u"}, 1, {{"eulerian_edges", holds ? 18964 : 18963}})};
       }},
      {"GR-U is faster", three,
       [](auto& g, bool holds) {
         return Cells{MadeUp({g, "ds-u", true}, 2), MadeUp({g, "gr-u-r"}, 1),
                      MadeUp({g, "gr-u-d"}, holds ? 1 : 9)};
       }},
      {"On most large graphs", MostGraphs(),
       [](auto& g, bool holds) {
         return Cells{MadeUp({g, "ds-u", true}, holds ? 101 : 22), MadeUp({g, "gr-u-r"}, 1)};
       }},
      {"BF-U is far slower", three,
       [](auto& g, bool holds) {
         return Cells{MadeUp({g, "bf-u", true}, holds ? 11 : 9), MadeUp({g, "ds-u", true}, 1)};
       },
       Verdict::kConfirmed, Verdict::kInconclusive},
      {"Refine takes", three,
       [](auto& g, bool holds) {
         Record record = MadeUp({g, "gr-u-d"}, 10);
         record.seconds["refine"] = {holds ? 6.0 : 1.8};
         return Cells{record};
       }},
      {"Greedy saves", MostGraphs(),
       [](auto& g, bool holds) {
         return Cells{MadeUp({g, "ds-u"}, 1, {{"iterations", 100}}),
                      MadeUp({g, "gr-u-r"}, 1, {{"iterations", 1}}),
                      MadeUp({g, "gr-u-d"}, 1, {{"iterations", holds ? 4 : 6}})};
       }},
      {"GR-U scales", three,
       [](auto& g, bool holds) { return Sweep(g, "gr-u-r", holds ? 1.9 : 2.1); }},
      {"Greedy takes O(n + m)", three,
       [](auto& g, bool holds) { return WithGreedyTimes(Sweep(g, "gr-u-r", holds ? 1.1 : 1.3)); }},
  };
}

std::vector<Rule> RulesOnGreedy() {
  const Names three = LargeGraphs();
  const auto kept = [](const std::string& g, double d, double r) {
    return Cells{MadeUp({g, "pd-u"}, 1, {{"eulerian_edges", 100}}), Greedy(g, "greedy-d", d),
                 Greedy(g, "greedy-r", r)};
  };
  return {
      {"l_max", three,
       [](auto& g, bool holds) {
         return Cells{MadeUp({g, "greedy-d"}, 1, {{"l_max", holds ? 99 : 100}})};
       }},
      {"On most graphs, over 99.99%", MostGraphs(),
       [](auto& g, bool holds) {
         return Cells{WithSeries(MadeUp({g, "greedy-d"}, 1),
                                 {{"pn_paths", {0, 0, 0, 0, 0, 0, holds ? 2e4 : 9e3, 1}}})};
       }},
      {"Greedy comes very close", MostGraphs(),
       [=](auto& g, bool holds) { return kept(g, holds ? 96 : 94, 99); }},
      {"Greedy-R does", three, [=](auto& g, bool holds) { return kept(g, 96, holds ? 96 : 95); }},
  };
}

std::vector<Rule> RulesOnAnalyses() {
  const Names one = {"Epinions"};
  return {
      {"A k-cycle has", one,
       [](auto& g, bool holds) {
         return Cells{WithSeries(MadeUp({g, "bound"}, 1, {{"violations", holds ? 0 : 9}}),
                                 {{"violations", holds ? Numbers{0, 0} : Numbers{9, 0}}})};
       },
       Verdict::kContradicted},
      {"Greedy is at most", one,
       [](auto& g, bool holds) { return Cells{Bound(g, holds ? 10 : 11, 10)}; },
       Verdict::kContradicted},
      {"W, the excess", one,
       [](auto& g, bool holds) {
         return Cells{MadeUp({g, "bound"}, 1, {{"w", holds ? 2 : 3}, {"eulerian_edges", 100}})};
       },
       Verdict::kConfirmed, Verdict::kInconclusive},
      {"The k-cycles of each k", one,
       [](auto& g, bool holds) {
         return Cells{WithSeries(MadeUp({g, "bound"}, 1), {{"positive", {30, holds ? 19.0 : 20.0}},
                                                           {"negative", {10, 10}}})};
       },
       Verdict::kConfirmed, Verdict::kInconclusive},
      {"The hierarchy is a pyramid", one,
       [](auto& g, bool holds) {
         return Cells{Levels(g, holds ? Numbers{60, 30, 10} : Numbers{70, 5, 20, 5})};
       }},
      {"Ranks recover", one,
       [](auto& g, bool holds) {
         return Cells{MadeUp(
             {g, "directions"}, 1,
             {{"rank.accuracy", holds ? 0.82 : 0.80}, {"rank.coverage", 1}, {"rank.overall", 1}})};
       },
       Verdict::kConfirmed, Verdict::kInconclusive},
  };
}

void ExpectVerdict(const Rule& rule, bool holds) {
  Cells cells;
  for (const std::string& graph : rule.graphs)
    std::ranges::copy(rule.cells(graph, holds), std::back_inserter(cells));
  const Claim claim = ClaimOf(cells, rule.claim);
  SCOPED_TRACE(claim.text + " " + claim.Basis());
  EXPECT_EQ(claim.verdict(), holds ? rule.if_it_holds : rule.if_it_fails);
  EXPECT_EQ(std::ranges::count(claim.findings, HoldsIf(holds), &Claim::Finding::holds),
            std::ssize(rule.graphs));
  EXPECT_THAT(claim.Basis(),
              testing::StartsWith("Tested on " + Whole(rule.graphs.size()) + " of the paper's"));
  EXPECT_EQ(ClaimOf(rule.cells("mine", holds), rule.claim).verdict(), Verdict::kNotTested);
}

TEST(Claims, EachHoldsOnSomeRecordsAndFailsOnOthers) {
  Names covered = {"88% of Twitter's", "Vertices move a lot"};  // their data is not public
  for (const auto& rules : {RulesOnSolvers(), RulesOnGreedy(), RulesOnAnalyses()}) {
    for (const Rule& rule : rules) {
      ExpectVerdict(rule, true);
      ExpectVerdict(rule, false);
      covered.push_back(rule.claim);
    }
  }
  EXPECT_EQ(ReportOf({MadeUp({"g", "pd-u"}, 1)}).claims.size(), covered.size());
}

TEST(Claims, TakeATimeOutAsALowerBound) {
  const auto verdict = [](const Record& gr_u, const Record& ds_u) {
    return ClaimOf({gr_u, ds_u}, "GR-U is faster").verdict();
  };
  const Cell gr_u{"Epinions", "gr-u-r"};
  const Cell ds_u{"Epinions", "ds-u", true};
  const auto stopped = [](const Cell& cell, double limit) {
    return Unfinished(cell, Outcome::kTimedOut, limit);
  };
  EXPECT_EQ(verdict(MadeUp(gr_u, 2), stopped(ds_u, 3)), Verdict::kConfirmed);
  EXPECT_EQ(verdict(MadeUp(gr_u, 2), stopped(ds_u, 1)), Verdict::kInconclusive);
  EXPECT_EQ(verdict(stopped(gr_u, 9), MadeUp(ds_u, 2)), Verdict::kContradicted);
  EXPECT_EQ(verdict(stopped(gr_u, 1), MadeUp(ds_u, 2)), Verdict::kInconclusive);
  Cells sweep = Sweep("Epinions", "gr-u-r", 1);
  sweep.back() = stopped(gr_u, 1e9);
  EXPECT_EQ(ClaimOf(sweep, "GR-U scales").verdict(), Verdict::kInconclusive);
}

TEST(Claims, AreNotConfirmedByOneVariantWhileTheOtherDidNotFinish) {
  Record gr_u = MadeUp({"Epinions", "gr-u-r"}, 1);
  gr_u.seconds["refine"] = {0.9};
  Cells cells = {gr_u, MadeUp({"Epinions", "ds-u", true}, 9)};
  Cells sweep = Sweep("Epinions", "gr-u-r", 1);
  const auto verdicts = [&] {
    return std::vector{ClaimOf(cells, "GR-U is faster").verdict(),
                       ClaimOf(cells, "Refine takes").verdict(),
                       ClaimOf(sweep, "GR-U scales").verdict()};
  };
  EXPECT_THAT(verdicts(), testing::Each(Verdict::kConfirmed));
  cells.push_back(Unfinished({"Epinions", "gr-u-d"}, Outcome::kFailed));
  for (const Record& sample : Sweep("Epinions", "gr-u-d", 1))
    sweep.push_back(Unfinished(sample.cell, Outcome::kTimedOut, 1));
  EXPECT_THAT(verdicts(), testing::Each(Verdict::kInconclusive));
}

TEST(Claims, OnGrowthNeedEnoughSizesToLeaveOneOut) {
  Cells sweep = Sweep("Epinions", "gr-u-r", 1);
  sweep.erase(sweep.begin(), sweep.end() - 3);
  const Claim claim = ClaimOf(sweep, "GR-U scales");
  EXPECT_EQ(claim.verdict(), Verdict::kInconclusive);
  EXPECT_THAT(claim.findings.at(0).evidence, testing::HasSubstr("too few sizes"));
}

TEST(Claims, CompareOnlyLikeWithLike) {
  const Record ds_u = MadeUp({"Epinions", "ds-u", true}, 9);
  Record elsewhere = MadeUp({"Epinions", "gr-u-r"}, 1);
  elsewhere.provenance.cpu = "a faster one";
  for (const Record& gr_u : {elsewhere, MadeUp({"Epinions", "gr-u-r", false, 16}, 1)})
    EXPECT_EQ(ClaimOf({ds_u, gr_u}, "GR-U is faster").verdict(), Verdict::kInconclusive);
}

TEST(Claims, RestOnThePapersGraphsAndNotOnTheirNames) {
  const auto verdict = [](const std::function<void(Record&)>& change) {
    Record gr_u = OnPapersGraph(MadeUp({"wiki-Vote", "gr-u-r"}, 1));
    Record ds_u = OnPapersGraph(MadeUp({"wiki-Vote", "ds-u", true}, 2));
    change(gr_u);
    change(ds_u);
    const Results results(RecordsOf({gr_u, ds_u}), test::Value(LoadManifest()));
    return ClaimIn(MakeReport(results), "GR-U is faster").verdict();
  };
  EXPECT_EQ(verdict([](Record& /*record*/) {}), Verdict::kConfirmed);
  EXPECT_EQ(verdict([](Record& r) { r.graph.edges /= 2; }), Verdict::kNotTested);
  EXPECT_EQ(verdict([](Record& r) { r.synthetic = true; }), Verdict::kNotTested);
  EXPECT_EQ(verdict([](Record& r) { r.graph.fingerprint = r.cell.task; }), Verdict::kNotTested);
}

TEST(Claims, OnMostGraphsNeedAMajorityThatOpenAndUntestedOnesCannotTurn) {
  const auto verdict = [](const std::vector<Holds>& findings) {
    Claim claim{.scope = Claim::Scope::kMostGraphs, .graphs = 4};
    for (const Holds holds : findings) claim.Add({Whole(claim.findings.size()), holds});
    return claim.verdict();
  };
  using enum Holds;
  EXPECT_EQ(verdict({kYes, kYes}), Verdict::kInconclusive);
  EXPECT_EQ(verdict({kYes, kYes, kYes}), Verdict::kConfirmed);
  EXPECT_EQ(verdict({kYes, kYes, kNo}), Verdict::kInconclusive);
  EXPECT_EQ(verdict({kNo}), Verdict::kInconclusive);
  EXPECT_EQ(verdict({kYes, kYes, kNo, kOpen}), Verdict::kInconclusive);
  EXPECT_EQ(verdict({kYes, kYes, kNo, kNo}), Verdict::kContradicted);
}

TEST(Claims, OnLMaxCountSamplesAndThePapersOwnList) {
  const Record whole = MadeUp({"web-NotreDame", "gr-u-d"}, 1, {{"l_max", 78}});
  const Claim claim = ClaimOf({whole}, "l_max");
  EXPECT_EQ(VerdictName(claim.verdict()), "inconsistent");
  EXPECT_THAT(claim.Basis(), testing::HasSubstr("275 for web-Stanford"));
  const Record sample =
      MadeUp({"web-NotreDame", "gr-u-d", false, 1, "edges", 0.7, 2}, 1, {{"l_max", 116}});
  EXPECT_EQ(ClaimOf({whole, sample}, "l_max").findings.at(0).holds, Holds::kNo);
  EXPECT_EQ(ClaimOf({whole, sample}, "l_max").verdict(), Verdict::kContradicted);
}

TEST(Claims, OnSpeedAreOpenWhereAnotherReadingOfTheSearchCouldMakeUpTheGap) {
  Cells cells;
  for (const std::string& graph : MostGraphs())
    cells.insert(cells.end(), {MadeUp({graph, "ds-u", true}, 30), MadeUp({graph, "gr-u-r"}, 1)});
  const Claim claim = ClaimOf(cells, "On most large graphs");
  EXPECT_EQ(claim.verdict(), Verdict::kInconclusive);
  EXPECT_THAT(claim.Basis(), testing::ContainsRegex("undecided on 8.*pseudocode leaves open"));
}

TEST(Claims, OnTimeAreOpenOnABusyMachine) {
  Cells cells = Sweep("Epinions", "gr-u-r", 1);
  cells.back().seconds["refine"] = cells.back().seconds["solve"];
  cells.push_back(MadeUp({"Epinions", "ds-u", true}, 1e9));
  const auto verdicts = [&] {
    return std::vector{ClaimOf(cells, "GR-U is faster").verdict(),
                       ClaimOf(cells, "Refine takes").verdict(),
                       ClaimOf(cells, "GR-U scales").verdict()};
  };
  EXPECT_THAT(verdicts(), testing::Each(Verdict::kConfirmed));
  for (Record& record : cells) record.cpu_seconds[0] *= 0.6;
  EXPECT_THAT(verdicts(), testing::Each(Verdict::kInconclusive));
  EXPECT_THAT(ClaimOf(cells, "GR-U is faster").findings.at(0).evidence,
              testing::HasSubstr("busy machine"));
}

TEST(Claims, AreOpenOnAGraphWhereTheOrderOfItsVerticesDecides) {
  const auto finding = [](double shuffled_iterations) {
    Cells cells;
    for (const bool shuffled : {false, true}) {
      Cell cell{
          .dataset = "wiki-Vote", .task = "ds-u", .seed = shuffled ? 1U : 0U, .shuffled = shuffled};
      cells.push_back(MadeUp(cell, 1, {{"iterations", 100}}));
      cell.task = "gr-u-r";
      cells.push_back(MadeUp(cell, 1, {{"iterations", shuffled ? shuffled_iterations : 3}}));
    }
    return ClaimOf(cells, "Greedy saves").findings.at(0);
  };
  EXPECT_EQ(finding(4).holds, Holds::kYes);
  EXPECT_EQ(finding(6).holds, Holds::kOpen);
  EXPECT_THAT(finding(6).evidence, testing::HasSubstr("97.0% by GR-U-R, but it fails in 1 of 1"));
}

TEST(Claims, GainNothingFromATestThatCouldNotFail) {
  EXPECT_EQ(ClaimOf({Bound("Epinions", 5, 500)}, "Greedy is at most").findings.at(0).holds,
            Holds::kOpen);
  EXPECT_EQ(ClaimOf({Levels("Epinions", {60, 30, 10}, {80, 15, 5})}, "The hierarchy").verdict(),
            Verdict::kInconclusive);
}

TEST(Claims, OnGrowthAreOpenWhereTheRangeOrTheNoiseDecides) {
  // Below 2 over all samples, and well above it from 60% up.
  Cells bent = Sweep("Epinions", "gr-u-r", 1);
  bent[3].seconds["solve"][0] *= std::pow(0.8 / 0.6, 1.2);
  bent[4].seconds["solve"][0] *= std::pow(1 / 0.6, 1.2);
  const Claim claim = ClaimOf(bent, "GR-U scales");
  EXPECT_EQ(claim.verdict(), Verdict::kInconclusive);
  EXPECT_THAT(claim.findings.at(0).evidence, testing::HasSubstr("to 2.20)"));
  std::ranges::copy(Sweep("web-NotreDame", "gr-u-r", 1), std::back_inserter(bent));
  EXPECT_EQ(ClaimOf(bent, "GR-U scales").verdict(), Verdict::kInconclusive);

  Cells noisy = Sweep("Epinions", "gr-u-r", 1.8);
  noisy[1].seconds["solve"][0] *= 2;
  EXPECT_EQ(ClaimOf(noisy, "GR-U scales").verdict(), Verdict::kInconclusive);
}

TEST(Claims, OnGreedysTimeTakeThePapersExplanationIntoAccount) {
  const auto verdict = [](double exponent_of_component) {
    Cells sweep = WithGreedyTimes(Sweep("Epinions", "gr-u-r", 1.5));
    for (Record& record : sweep)
      record.graph.largest_component_edges =
          std::llround(1e5 * std::pow(record.cell.fraction, exponent_of_component));
    return ClaimOf(sweep, "Greedy takes").verdict();
  };
  EXPECT_EQ(verdict(1), Verdict::kContradicted);
  EXPECT_EQ(verdict(1.5), Verdict::kInconclusive);
}

TEST(Claims, AreWrittenAsMarkdownWithTheirPlacesAndConcessions) {
  const Report report =
      ReportOf({MadeUp({"Epinions", "bound"}, 1,
                       {{"violations", 1}, {"gap", 1}, {"bound", 9}, {"eulerian_edges", 99}})});
  for (const Claim& claim : report.claims) EXPECT_THAT(claim.place, testing::HasSubstr("Section"));
  for (const char* start : {"A k-cycle has", "Greedy is at most"})
    EXPECT_THAT(ClaimIn(report, start).Basis(), testing::ContainsRegex("k = 1.*concedes.* W"));
  EXPECT_THAT(ClaimsMarkdown(report.claims),
              testing::HasSubstr("| contradicted | A k-cycle has at most k times as much positive "
                                 "weight as negative. | Section 5.3, its theorem |"));
}

TEST(Claims, OnBfUNameOurEarlyExit) {
  const Cells cells = {MadeUp({"wiki-Vote", "bf-u", true}, 5),
                       MadeUp({"wiki-Vote", "ds-u", true}, 1)};
  EXPECT_THAT(ClaimOf(cells, "BF-U").Basis(), testing::HasSubstr("early exit"));
}

}  // namespace
}  // namespace eulerank::bench
