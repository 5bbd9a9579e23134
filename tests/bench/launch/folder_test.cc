// What `eulerank run` does with the records that are already in its folder, and its exit status.
#include "bench/launch/run_command.h"

namespace eulerank::test {
namespace {

std::string SocialConfig(int edges, const std::string& algorithms) {
  return "datasets: {name: g, generate: social, edges: " + std::to_string(edges) +
         "}\nalgorithms: " + algorithms;
}

TEST_F(RunCommand, NeverMixesInAChangedGraphDefinitionOrBuildUnasked) {
  const std::string config = "datasets: {name: g, file: g.txt}\nalgorithms: pd-u\n";
  const auto expect_stale = [&](const char* reason) {
    const ProgramResult refused = Start();
    EXPECT_EQ(refused.exit_status, 2);
    EXPECT_THAT(refused.err, HasSubstr(reason));
    EXPECT_THAT(Start({"--stale", "redo"}).err, HasSubstr("[1/1]"));
  };
  Configure(config);
  scratch_.Write("g.txt", "1 2\n");
  ASSERT_EQ(Start().exit_status, 0);
  scratch_.Write("g.txt", "1 2\n2 1\n");
  expect_stale("file has changed");
  Configure("datasets: {name: g, file: g.txt, reverse: true}\nalgorithms: pd-u");
  expect_stale("entry in the config");

  bench::Record record = Stored().begin()->second;
  EXPECT_EQ(record.counters.at("eulerian_edges"), 2);
  record.provenance.build_id = "other";
  ASSERT_EQ(MessageOf(bench::SaveRecord(record, scratch_ / "out")), "ok");
  expect_stale("another build");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch_ / "out/superseded"), {}), 3);
}

TEST_F(RunCommand, ShelvesTheCellsThatLeftTheConfigUntilTheyReturn) {
  Configure(SocialConfig(300, "ds-u"));
  ASSERT_EQ(Start().exit_status, 0);
  const auto first = Counters();
  Configure(SocialConfig(600, "gr-u-r"));
  EXPECT_THAT(Start().err, HasSubstr("shelved/"));
  EXPECT_THAT(Counters(), testing::ElementsAre(testing::Key("g/gr-u-r/t1")));

  Configure(SocialConfig(600, "[gr-u-r, ds-u]"));
  EXPECT_THAT(Start().err, HasSubstr("g/ds-u/t1: its entry"));
  Configure(SocialConfig(300, "ds-u"));
  EXPECT_THAT(Start({"--dry-run"}).out, testing::ContainsRegex("g/ds-u/t1 +done"));
  EXPECT_THAT(Start().err, Not(HasSubstr("[1/")));
  EXPECT_EQ(Counters(), first);
}

TEST_F(RunCommand, RedoesOnlyTheStaleCellsThatPassTheFilter) {
  Configure(SocialConfig(300, "[pd-u, ds-u]"));
  ASSERT_EQ(Start().exit_status, 0);
  for (auto [cell, record] : Stored()) {
    record.provenance.build_id = "other";
    ASSERT_EQ(MessageOf(bench::SaveRecord(record, scratch_ / "out")), "ok");
  }
  EXPECT_THAT(Start({"--filter", "pd-u", "--stale", "redo"}).err, HasSubstr("outside"));
  EXPECT_NE(Stored().at({"g", "pd-u"}).provenance.build_id, "other");
  EXPECT_EQ(Stored().at({"g", "ds-u"}).provenance.build_id, "other");
}

TEST_F(RunCommand, SeesAChangedDefinitionOutsideTheFilter) {
  Configure(SocialConfig(300, "[pd-u, ds-u]"));
  ASSERT_EQ(Start({"--filter", "ds-u"}).exit_status, 0);
  Configure(SocialConfig(600, "[pd-u, ds-u]"));
  EXPECT_EQ(Start({"--filter", "pd-u"}).exit_status, 2);
}

TEST_F(RunCommand, SeesAChangedFileOutsideTheFilter) {
  Configure("datasets: [x.txt, y.txt]\nalgorithms: pd-u");
  for (const char* name : {"x.txt", "y.txt"}) scratch_.Write(name, "1 2\n2 1\n");
  ASSERT_EQ(Start().exit_status, 0);
  EXPECT_EQ(Start({"--filter", "^y"}).exit_status, 0);
  scratch_.Write("x.txt", "1 2\n2 3\n");
  EXPECT_THAT(Start({"--filter", "^y"}).err, HasSubstr("x/pd-u/t1: its graph's file has changed"));
}

TEST_F(RunCommand, RequiresADatasetWhateverRecordsItHas) {
  Configure("datasets: Pokec\nalgorithms: pd-u");
  ASSERT_EQ(Start().exit_status, 0);
  bench::Record record = Stored().at({"Pokec", "pd-u"});
  record.outcome = Outcome::kDone;
  record.seconds["solve"] = {1};
  ASSERT_EQ(MessageOf(bench::SaveRecord(record, scratch_ / "out")), "ok");
  EXPECT_THAT(Start().err, HasSubstr("1 cell in "));
  const ProgramResult required = Start({"--require-datasets"});
  EXPECT_EQ(required.exit_status, 1);
  EXPECT_THAT(required.err, HasSubstr("required, but missing: Pokec"));
}

TEST_F(RunCommand, RefusesATimeLimitThatIsNoNumber) {
  Configure(SocialConfig(300, "pd-u"));
  EXPECT_THAT(Start({"--time-limit", "nan"}).err, HasSubstr("not a time"));
}

TEST_F(RunCommand, RunsAFailedCellAgainOnceItsFileIsMended) {
  Configure("datasets: g.txt\nalgorithms: pd-u");
  scratch_.Write("g.txt", "1 2\n3\n");
  EXPECT_EQ(Start().exit_status, 1);
  scratch_.Write("g.txt", "1 2\n3 1\n");
  EXPECT_EQ(Start().exit_status, 0);
}

TEST_F(RunCommand, FailsMobilityWhoseCutOffsDoNotSplitTheEdges) {
  scratch_.Write(
      "g.csv", "source,target,rating,when\na,b,1,2011-05-01\nb,c,2,2011-06-01\nc,a,3,2013-01-01\n");
  const std::string config =
      "analyses: mobility\ndatasets:\n  file: g.csv\n  cutoffs: [2012-01-01, 2014-01-01]\n";
  Configure(config);
  EXPECT_EQ(Start().exit_status, 1);
  Configure(config + "  time_column: when");
  EXPECT_EQ(Start().exit_status, 0);
  EXPECT_EQ(Stored().at({"g", "mobility"}).counters.at("matched"), 3);
}

TEST_F(RunCommand, IsNotGreenAfterAMistypedPath) {
  Configure("datasets: [Pokec, {name: g, file: typo.txt}]\nalgorithms: pd-u");
  const ProgramResult mistyped = Start();
  EXPECT_EQ(mistyped.exit_status, 2);
  EXPECT_THAT(mistyped.err, testing::ContainsRegex("c.yaml:1: file: .*typo.txt does not exist"));

  const ProgramResult soft = Start({"--filter", "Pokec"});
  EXPECT_EQ(soft.exit_status, 0);
  EXPECT_THAT(soft.err, HasSubstr("Nothing"));
  EXPECT_EQ(Start({"--filter", "Pokec", "--require-datasets"}).exit_status, 1);
  EXPECT_THAT(RunEulerank({"run", "quick.yaml", "--data-dir", scratch_ / "typo", "--dry-run"}).err,
              HasSubstr("there is no folder"));
}

}  // namespace
}  // namespace eulerank::test
