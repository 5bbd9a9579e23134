// A study from its config to its folder: parameters, seeds, patterns and shuffles.
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "bench/launch/run_command.h"

namespace eulerank::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using Lines = std::vector<std::string>;

// Its solver keeps no edge, and logs its further arguments.
class Study : public RunCommand {
 protected:
  Study() {
    scratch_.Write("g.txt", "0 1\n1 0\n");
    scratch_.Write("mine.sh", R"(: >"$2"; shift 2; echo "$@" >>calls)");
  }

  static std::string Solver(const std::string& arguments, const std::string& keys = "") {
    return absl::StrCat("solvers: {name: mine, exact: false, command: [sh, mine.sh, '{graph}', ",
                        "'{out}', ", arguments, "], ", keys, "}\n");
  }

  ProgramResult Shell(const std::string& script) const {
    return RunProgram({"env", "--chdir", scratch_.path(), "bash", "-ec",
                       R"(eulerank() { "$0" "$@"; }; )" + script, EULERANK_PROGRAM});
  }

  Lines LinesOf(const std::string& script) const {
    const ProgramResult result = Shell(script);
    EXPECT_EQ(result.exit_status, 0) << script << "\n" << result.err;
    return absl::StrSplit(result.out, '\n', absl::SkipEmpty());
  }

  Lines Labels(const std::string& config = "c.yaml") const {
    return LinesOf("eulerank run " + config + " --dry-run | grep -o '^[^ ]*/t[0-9][^ ]*'");
  }

  std::string Refusal(const std::string& yaml) {
    Configure(yaml);
    const ProgramResult result = Start();
    EXPECT_EQ(result.exit_status, 2) << yaml;
    return absl::StrJoin(absl::StrSplit(result.err, absl::ByAnyChar(" \n"), absl::SkipEmpty()),
                         " ");
  }
};

constexpr const char* kMineOnG = "datasets: g.txt\nalgorithms: mine\n";

TEST_F(Study, RunsEachCombinationWithEachSeedAndRecordsItsCommand) {
  Configure(Solver("'{z}', '-a={a}', '{seed}', '${seed}'", "params: {z: [16, 0.10], a: 1..2}") +
            kMineOnG + "seeds: [0, 7]");
  const ProgramResult run = Start();
  ASSERT_EQ(run.exit_status, 0) << run.err;
  EXPECT_THAT(run.err, Not(HasSubstr("placeholder")));
  EXPECT_THAT(LinesOf("cut -d ' ' -f 1-3 calls"),
              ElementsAre("16 -a=1 0", "16 -a=1 7", "16 -a=2 0", "16 -a=2 7", "0.10 -a=1 0",
                          "0.10 -a=1 7", "0.10 -a=2 0", "0.10 -a=2 7"));
  EXPECT_THAT(LinesOf("cut -d ' ' -f 4 calls"), testing::Each("${seed}"));
  const bench::Record record = Stored().at({.dataset = "g", .task = "mine:z=0.10:a=2", .seed = 7});
  EXPECT_THAT(record.params, ElementsAre(std::pair("a", "2"), std::pair("z", "0.10")));
  EXPECT_THAT(record.command_words, testing::IsSupersetOf({"mine.sh", "0.10", "-a=2"}));
}

TEST_F(Study, MeasuresOnlyANewValueAndListsItWhereItIsWritten) {
  const auto run_with = [&](const std::string& values) {
    Configure(Solver("'{k}'", "build: [sh, -c, echo >>builds], params: {k: " + values + "}") +
              kMineOnG);
    return LinesOf("eulerank run c.yaml --out out >&2; cut -d , -f 1 out/tables/summary.csv");
  };
  EXPECT_THAT(run_with("[16, 4]"), ElementsAre("algorithm", "mine:k=16", "mine:k=4"));
  EXPECT_THAT(LinesOf("wc -l <builds"), ElementsAre("1"));
  LinesOf("md5sum out/records/* >before");
  EXPECT_THAT(run_with("[4, 8, 16]"),
              ElementsAre("algorithm", "mine:k=4", "mine:k=8", "mine:k=16"));
  EXPECT_THAT(LinesOf("md5sum --quiet -c before; cat calls"), ElementsAre("16", "4", "8"));
  EXPECT_THAT(LinesOf("eulerank report out >&2; awk -F, '{print $NF}' out/cells.csv"),
              ElementsAre("param_k", "4", "8", "16"));
}

TEST_F(Study, BuildsEachValueThatItsBuildHas) {
  Configure(absl::StrCat("solvers: {name: mine, exact: false, params: {k: [1, 2], j: [3, 4]},\n",
                         "  build: [sh, -c, 'cp mine.sh mine{k}.sh; echo {k} >>builds'],\n",
                         "  command: 'sh mine{k}.sh {graph} {out} {j}'}\n", kMineOnG));
  EXPECT_EQ(Start().exit_status, 0);
  EXPECT_THAT(LinesOf("cat builds"), ElementsAre("1", "2"));
  EXPECT_THAT(Refusal(Solver("x", "params: {k: 1..2}, build: [echo, '{k}']") + kMineOnG),
              HasSubstr("a program of its own, such as ./solver-{k}"));
}

TEST_F(Study, MeasuresNoVariantWithTheProgramOfAnother) {
  Configure(absl::StrCat("solvers: {name: mine, exact: false, params: {j: [3, 4], k: [1, 2]},\n",
                         "  build: [sh, -c, 'echo : {k} | cat - mine.sh >one.sh'],\n",
                         "  command: 'sh one.sh {graph} {out} {j} {k}'}\n", kMineOnG));
  EXPECT_EQ(Start().exit_status, 1);
  for (const auto& [cell, record] : Stored())
    EXPECT_EQ(record.done(), record.params.at("k") == "2") << cell.task;
}

TEST_F(Study, PicksVariantsByAnyOfTheirParameters) {
  const std::string start =
      Solver("'{a}{b}'", "params: {a: [1, 11], b: [x, y]}") + "datasets: g.txt\nalgorithms: ";
  Configure(start + "[mine:b=y, 'mine:b=x,a=1']");
  EXPECT_THAT(Labels(),
              ElementsAre("g/mine:a=1:b=y/t1", "g/mine:a=11:b=y/t1", "g/mine:a=1:b=x/t1"));
  EXPECT_THAT(Refusal(start + "mine:a=2"), HasSubstr("The choices are mine:a=1:b=x,"));
}

TEST_F(Study, RefusesParametersThatCouldNotVaryAnything) {
  for (const auto& [params, cause] :
       std::map<std::string, std::string>{{"{k: 1, unused: [1, 2]}", "it has no {unused}"},
                                          {"{k: [1..3, 2]}", "'2' is given twice"},
                                          {"{k: []}", "the list is empty"},
                                          {"{k: 1, seed: [1, 2]}", "the harness fills in {seed}"},
                                          {"{k: 1, 'a b': 1}", "only letters"},
                                          {"{k: 0..99999}", "more than 10000 variants"}}) {
    EXPECT_THAT(Refusal(Solver("'{k}'", "params: " + params) + kMineOnG), HasSubstr(cause));
  }
}

TEST_F(Study, WarnsOfAnUnknownPlaceholderAndPassesItOn) {
  Configure(Solver("'{thread}', '{print $1}'", "build: [echo, '{seed}']") + kMineOnG);
  const ProgramResult run = Start();
  EXPECT_EQ(run.exit_status, 0);
  EXPECT_THAT(run.err, AllOf(HasSubstr("'{thread}'"), HasSubstr("'{threads}'?"),
                             HasSubstr("'{seed}'"), Not(HasSubstr("print"))));
  EXPECT_THAT(LinesOf("cat calls"), ElementsAre("{thread} {print $1}"));
}

TEST_F(Study, GivesItsSeedsToTheSolverAndNotToTheGenerator) {
  Configure(Solver("'{seed}'") +
            "datasets: {generate: web, edges: 50}\nalgorithms: [pd-u, mine]\nseeds: 1..2");
  EXPECT_THAT(Labels(), ElementsAre("web/pd-u/t1", "web/mine/t1/seed1", "web/mine/t1/seed2"));
}

TEST_F(Study, SweepsWithEverySeedOnTheWholeGraphToo) {
  Configure(
      Solver("'{seed}'") +
      "datasets: {generate: web, edges: 50}\nalgorithms: mine\nseeds: 1..3\nfractions: [0.5, 1]");
  EXPECT_THAT(LinesOf("eulerank run c.yaml >&2; cut -d , -f 4,5 results/c/tables/scalability.csv"),
              ElementsAre("%,seeds", "50,3", "100,3"));
}

TEST_F(Study, TakesPatternsRelativeToTheConfig) {
  for (const char* name : {"[a]/x/b.txt", "[a]/x/a.txt", "[a]/x/.hidden.txt", "[a]/y/a.txt",
                           "[a]/x/folder.txt/z", "[a]/odd[1].txt", "[a]/odd1.txt"})
    scratch_.Write(name, "0 1\n");
  const auto labels = [&](const std::string& datasets) {
    scratch_.Write("[a]/c.yaml", "algorithms: pd-u\ndatasets: " + datasets);
    return Labels("'[a]/c.yaml'");
  };
  EXPECT_THAT(labels("x/*.txt"), ElementsAre("a/pd-u/t1", "b/pd-u/t1"));
  EXPECT_THAT(labels("{file: '?/a.txt', count_repeats: true}"),
              ElementsAre("x-a-counts/pd-u/t1", "y-a-counts/pd-u/t1"));
  EXPECT_THAT(labels("odd[1].txt"), ElementsAre("odd[1]/pd-u/t1"));
  EXPECT_THAT(Refusal("algorithms: pd-u\ndatasets: [g.txt, '*.csv']"),
              HasSubstr("no file matches"));
  EXPECT_THAT(Refusal("algorithms: pd-u\ndatasets: '**/*.txt'"), HasSubstr("** is not supported"));
  EXPECT_THAT(Refusal("algorithms: pd-u\ndatasets: {name: n, file: '*/x/*.txt'}"),
              HasSubstr("several files"));
}

TEST_F(Study, ShufflesChangeTheWorkAndNotTheOptimum) {
  Configure(R"(experiments:
  - {datasets: {name: g, generate: social, edges: 2000}, algorithms: ds-u}
  - {datasets: {name: g, generate: social, edges: 2000}, algorithms: ds-u, shuffle_vertices: true,
     seeds: 0..3}
  - {datasets: {name: w, generate: social, edges: 2000, draw_weights: 1}, algorithms: pd-u}
  - {datasets: {name: w, generate: social, edges: 2000, draw_weights: 1}, algorithms: pd-u,
     shuffle_vertices: true})");
  LinesOf("eulerank run c.yaml --out out");
  std::set<double> work;
  std::set<double> optima;
  std::set<double> shuffled_iterations;
  for (const auto& [cell, record] : Stored()) {
    optima.insert(record.counters.at(record.weighted ? "agony" : "eulerian_edges"));
    if (record.weighted) continue;
    work.insert(record.counters.at("edges_scanned"));
    if (cell.shuffled) shuffled_iterations.insert(record.counters.at("iterations"));
  }
  EXPECT_EQ(work.size(), 5);
  EXPECT_EQ(optima.size(), 2);
  EXPECT_THAT(
      LinesOf("cut -d , -f 2- out/tables/iterations.csv"),
      ElementsAre("source,IR_DSU",
                  absl::StrCat("ours,", Stored().at({"g", "ds-u"}).counters.at("iterations")),
                  absl::StrCat("4 orders,", *shuffled_iterations.begin(), " to ",
                               *shuffled_iterations.rbegin())));

  const auto notes = [&](const std::string& filter) {
    return absl::StrJoin(LinesOf("eulerank report out --table times --filter " + filter), "\n");
  };
  EXPECT_THAT(notes("ds-u"), testing::Not(HasSubstr("on shuffled vertices")));
  EXPECT_THAT(notes("ds-u.*shuffled"), HasSubstr("With cells on shuffled vertices: ds-u."));
}

TEST_F(Study, IsRunAgainFromItsFolderAndItsSolverAlone) {
  scratch_.Write("data/a/g.csv", "to,from\nx,y\ny,x\nx,z\n");
  scratch_.Write("data/b/g.csv", "to,from\nx,y\ny,z\nz,x\n");
  scratch_.Write("parts/graphs.yaml", R"(seeds: 1..2
memory_limit_mb: 900
experiments:
  - &drawn {datasets: {file: "../data/*/g.csv", source: from, target: to}, algorithms: mine}
  - {<<: *drawn, algorithms: ds-u, fractions: 0.5, memory_limit: 1GB}
  - {datasets: {generate: web, edges: 50}, algorithms: pd-u})");
  Configure("include: parts/graphs.yaml\n" + Solver("{k}, {seed}", "params: {k: [1, 'null']}"));
  LinesOf("eulerank run c.yaml --out out --time-limit 77");
  const auto first = Counters();
  EXPECT_EQ(first.size(), 8 + 4 + 1);
  LinesOf("rm -r c.yaml parts data; mv out kept; eulerank run kept/config.yaml --out out");
  EXPECT_EQ(Counters(), first);
  LinesOf(R"(rm -r out; mkdir -p far/away; cp -r kept far/away/; mv mine.sh far/away/kept/
             eulerank run far/away/kept/config.yaml --out out)");
  EXPECT_EQ(Counters(), first);
  for (const auto& [cell, record] : Stored()) {
    EXPECT_EQ(record.time_limit_seconds, 77);
    EXPECT_EQ(record.memory_limit_bytes >> 20, cell.task == "ds-u" ? 1024 : 900);
  }
}

TEST_F(Study, LeavesAConfigOfTheUsersInTheRunsFolderAlone) {
  const std::string own = "datasets: g.txt\nalgorithms: pd-u # mine\n";
  scratch_.Write("config.yaml", own);
  Configure("datasets: g.txt\nalgorithms: [pd-u, ds-u]");
  EXPECT_EQ(Shell("eulerank run config.yaml --out .").exit_status, 0);
  const ProgramResult other = Shell("eulerank run c.yaml --out .");
  EXPECT_EQ(other.exit_status, 0);
  EXPECT_THAT(other.err, HasSubstr("the config is not kept"));
  EXPECT_EQ(FileContent(scratch_ / "config.yaml"), own);
}

TEST_F(Study, SaysWhichCellsWereKeptWaitingAndMeasuresThoseAgain) {
  // A sleeping solver has no processor, just as one on a busy machine.
  scratch_.Write("mine.sh", R"(: >"$2"; echo "$3" >>calls; test ! -e busy || sleep "$3")");
  Configure(Solver("'{wait}'", "params: {wait: [0.3, 9]}") + kMineOnG + "time_limit: 1\n");
  EXPECT_THAT(Shell("touch busy; eulerank run c.yaml --out out").out, HasSubstr("in 2 cells"));
  EXPECT_THAT(FileContent(scratch_ / "out/tables/summary.tex"), HasSubstr("retry busy"));
  Configure(FileContent(scratch_ / "c.yaml") + "repetitions: 2");
  EXPECT_THAT(LinesOf("rm busy calls; eulerank run c.yaml --out out --retry busy >&2; cat calls"),
              ElementsAre("0.3", "0.3", "9", "9"));
}

TEST_F(Study, ReportsAPartElsewhereWithTheOptimaOfTheWhole) {
  Configure(Solver("'{k}'", "params: {k: [1, 2]}") + "datasets: g.txt\nalgorithms: [pd-u, mine]");
  EXPECT_THAT(LinesOf(R"(eulerank run c.yaml --out out >&2; md5sum out/*.* out/*/* >before
                         eulerank report out --filter k=2 --out part >&2; md5sum --quiet -c before
                         cat part/tables/summary.csv)"),
              ElementsAre(testing::_, "mine:k=2,1,1,1.00,1,0.0000"));
  EXPECT_THAT(
      FileContent(scratch_ / "part/cells.csv"),
      AllOf(HasSubstr(",optimum,"), HasSubstr(",2,FALSE,program,2\n"), Not(HasSubstr("k=1"))));
  EXPECT_THAT(FileContent(scratch_ / "part/report.html"), HasSubstr("only 1 of the run"));
  EXPECT_EQ(Shell("eulerank report out --filter k=2 --out out").exit_status, 2);
  EXPECT_THAT(LinesOf("grep -ril 'paper\\|Greedy k\\|GR-U' out/tables out/*.* || true"),
              testing::IsEmpty());
}

}  // namespace
}  // namespace eulerank::test
