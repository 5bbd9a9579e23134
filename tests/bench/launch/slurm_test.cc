// The Slurm launcher against mock_slurm.sh. tests/slurm_test.sh tries it on a real cluster.
#include <algorithm>
#include <cstdlib>

#include "absl/strings/str_cat.h"
#include "bench/launch/run_command.h"

namespace eulerank::test {
namespace {

constexpr const char* kFiveCells =
    "datasets: {name: g, generate: web, edges: 300}\nalgorithms: pd-u\nfractions: 0.5\nseeds: "
    "[1, 2, 3, 4, 5]\n";

class MockSlurm : public RunCommand {
 protected:
  MockSlurm() {
    for (const char* program : {"sbatch", "squeue", "scancel", "scontrol"}) {
      create_symlink(SourceFile("tests/bench/launch/mock_slurm.sh"), slurm_ / program);
    }
    Configure(kFiveCells);
  }

  ProgramResult Submit(std::vector<std::string> options = {},
                       std::vector<std::string> variables = {}) const {
    options.insert(options.end(), {"--launcher", "slurm"});
    variables.insert(variables.begin(), {"env", absl::StrCat("PATH=", slurm_.path().string(), ":",
                                                             std::getenv("PATH"))});
    return Start(options, variables);
  }

  auto QueuedOn(const std::string& cluster) const {
    return std::ranges::count(FileContent(slurm_ / ("queue-" + cluster)), '\n');
  }

  ScratchDir slurm_;
};

TEST_F(MockSlurm, GivesTheRecordsOfALocalRunForACommandToo) {
  Configure(
      absl::StrCat("datasets: {name: g, generate: web, edges: 300}\nalgorithms: [pd-u, mine]\n"
                   "solvers: {name: mine, command: [python3, solver.py, '{graph}', '{out}']}"));
  copy(SourceFile("examples/solver.py"), scratch_.path());
  ASSERT_EQ(Start().exit_status, 0);
  const auto local = Counters();
  remove_all(scratch_ / "out");
  EXPECT_EQ(Submit().exit_status, 0);
  EXPECT_EQ(Counters(), local);
}

TEST_F(MockSlurm, GivesTheRecordsOfALocalRunForVariantsSeedsAndShuffles) {
  Configure(R"(datasets: {name: g, generate: web, edges: 300}
algorithms: walk
seeds: 1..2
shuffle_vertices: true
solvers:
  - {name: walk, command: "python3 heuristic.py {graph} {out} {k} 1 {seed}", params: {k: [1, 3]},
     exact: false})");
  copy(SourceFile("examples/heuristic.py"), scratch_.path());
  ASSERT_EQ(Start().exit_status, 0);
  const auto local = Counters();
  EXPECT_EQ(local.size(), 4);
  remove_all(scratch_ / "out");
  EXPECT_EQ(Submit().exit_status, 0);
  EXPECT_EQ(Counters(), local);
  EXPECT_EQ(Stored().begin()->second.params.at("k"), "1");
}

TEST_F(MockSlurm, FindsItsJobsOnAnotherClusterWhateverTheUsersDefaults) {
  Configure(absl::StrCat(kFiveCells, "sbatch: ['--clusters=near,far']"));
  slurm_.Write("reason", "Priority");
  EXPECT_EQ(Submit({"--detach"}).exit_status, 0);
  EXPECT_EQ(Submit({"--detach"}, {"SQUEUE_PARTITION=other"}).exit_status, 0);
  EXPECT_EQ(QueuedOn("far"), 5);
  EXPECT_THAT(Submit({"--status"}).out, HasSubstr("PENDING (Priority)"));
  EXPECT_THAT(Submit({"--cancel"}, {"SCANCEL_PARTITION=other"}).err, HasSubstr("cancelled 5"));
  EXPECT_EQ(QueuedOn("far"), 0);
}

TEST_F(MockSlurm, FindsItsLocalJobsAfterTheDefaultClusterHasChanged) {
  slurm_.Write("reason", "Priority");
  Submit({"--detach"});
  Submit({"--detach"}, {"SLURM_CLUSTERS=far"});
  EXPECT_EQ(QueuedOn("local") + QueuedOn("far"), 5);
}

TEST_F(MockSlurm, FeedsTheQueueAsALimitOnSubmittedJobsAllows) {
  slurm_.Write("limit", "0");
  EXPECT_THAT(Submit().err, HasSubstr("QOSMaxSubmitJobPerUserLimit"));
  slurm_.Write("limit", "2");
  const ProgramResult detached = Submit({"--detach"});
  EXPECT_EQ(detached.exit_status, 1);
  EXPECT_THAT(detached.err, HasSubstr("leaves 3 cells"));
  remove_all(scratch_ / "out");
  remove(slurm_ / "queue-local");
  EXPECT_EQ(Submit().exit_status, 0);
  EXPECT_EQ(Stored().size(), 5);
  EXPECT_FALSE(exists(scratch_ / "out/superseded"));
}

TEST_F(MockSlurm, StopsWaitingForJobsThatCanNeverStart) {
  for (const std::string reason : {"PartitionTimeLimit", "QOSMaxWallDurationPerJobLimit"}) {
    slurm_.Write("reason", reason);
    const ProgramResult result = Submit();
    EXPECT_EQ(result.exit_status, 1);
    EXPECT_THAT(result.err, HasSubstr("cannot start: 5 PENDING (" + reason));
  }
}

TEST_F(MockSlurm, WaitsForJobsThatAnotherPartitionMayTake) {
  Configure(absl::StrCat(kFiveCells, "sbatch: ['--partition=main,short']"));
  slurm_.Write("reason", "PartitionTimeLimit");
  slurm_.Write("brief", "");
  const ProgramResult result = Submit();
  EXPECT_EQ(result.exit_status, 0);
  EXPECT_THAT(result.err, HasSubstr("PartitionTimeLimit"));
  EXPECT_EQ(Stored().size(), 5);
}

TEST_F(MockSlurm, KeepsItsLogsInAFolderWhoseNameSlurmWouldExpand) {
  const auto submit = [&](const char* folder) {
    return RunProgram({"env",
                       absl::StrCat("PATH=", slurm_.path().string(), ":", std::getenv("PATH")),
                       EULERANK_PROGRAM, "run", scratch_ / "c.yaml", "--launcher", "slurm",
                       "--no-report", "--out", scratch_ / folder});
  };
  EXPECT_EQ(submit("50%a%j%%").exit_status, 0);
  const std::filesystem::directory_iterator array(scratch_ / "50%a%j%%/slurm");
  EXPECT_THAT(FileContent(array->path() / "4.log"), HasSubstr("g/pd-u"));
  EXPECT_THAT(submit("a\\b").err, HasSubstr("has a backslash"));
}

TEST_F(MockSlurm, AsksForTheMemoryOfEachCellOrSaysThatItCannot) {
  EXPECT_THAT(Submit({"--detach"}).err, HasSubstr("no memory_limit for 5 cells"));
  Configure("include: huge.yaml");
  slurm_.Write("reason", "Priority");
  EXPECT_THAT(Submit({"--detach"}).err, Not(HasSubstr("memory_limit")));
  EXPECT_THAT(FileContent(slurm_ / "calls"), HasSubstr("--mem=18688M"));
}

TEST_F(MockSlurm, LeavesMemoryToTheUsersOwnOption) {
  Configure(absl::StrCat(kFiveCells, "memory_limit_mb: 1000\nsbatch: --mem-per-cpu=2G"));
  EXPECT_EQ(Submit({"--detach"}).exit_status, 0);
  EXPECT_EQ(QueuedOn("local"), 5);
}

TEST_F(MockSlurm, FailsIfARetryIsLostAndKeepsTheEarlierRecord) {
  Configure(
      "datasets: {name: g, generate: social, edges: 50000}\nalgorithms: bf-u\ntime_limit: 0.001");
  ASSERT_EQ(Submit().exit_status, 0);
  slurm_.Write("lose", "");
  const ProgramResult result = Submit({"--retry", "timed-out"});
  EXPECT_EQ(result.exit_status, 1);
  EXPECT_THAT(result.err, HasSubstr("sacct"));
  EXPECT_EQ(OutcomeOf({"g", "bf-u"}), Outcome::kTimedOut);
}

}  // namespace
}  // namespace eulerank::test
