#include "eulerank/generate.h"
#include "eulerank/solve.h"
#include "support/graphs.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

using testing::HasSubstr;

TEST(AlgorithmNames, ReadBack) {
  for (const Algorithm algorithm : Algorithms()) {
    EXPECT_EQ(Value(AlgorithmFromName(AlgorithmName(algorithm))), algorithm);
  }
  EXPECT_THAT(MessageOf(AlgorithmFromName("pdu")), HasSubstr("choose one of pd-u, bf-u"));
}

TEST(Solve, RefusesOptionsThatItCannotHonour) {
  EXPECT_THAT(MessageOf(Solve(PaperExample(), {.whole_graph = true})), HasSubstr("bf-u and ds-u"));
  EXPECT_THAT(MessageOf(Solve(PaperExample(), {.threads = -1})), HasSubstr("threads must be"));
}

TEST(Solve, DoesNotStartAfterAStopRequest) {
  std::stop_source source;
  source.request_stop();
  EXPECT_TRUE(absl::IsCancelled(Solve(PaperExample(), {.stop = source.get_token()}).status()));
}

TEST(Solve, CanBeStoppedInsideOneComponent) {
  const Graph graph = Value(Generate({"social", 400'000}));
  for (const Algorithm algorithm : Algorithms()) {
    std::stop_source source;
    Progress last;
    const auto stop_once_working = [&](const Progress& progress) {
      last = progress;
      if (progress.edges_scanned > std::uint64_t{2} * graph.edge_count()) source.request_stop();
    };
    const absl::StatusOr<Solution> solution = Solve(
        graph, {.algorithm = algorithm, .stop = source.get_token(), .progress = stop_once_working});
    EXPECT_TRUE(absl::IsCancelled(solution.status())) << AlgorithmName(algorithm);
    EXPECT_LT(last.components_done, last.components) << AlgorithmName(algorithm);
  }
}

// The rounds, insertion and the simplex, each on a graph that is one component.
TEST(Solve, CanBeStoppedHalfwayThroughEachOfPdUsMethods) {
  for (const char* kind : {"social", "ladder", "ring"}) {
    const Graph graph = WithDrawnWeights(Value(Generate({kind, 60'000})), 1, 1000);
    const std::uint64_t whole = Value(Solve(graph, {.threads = 1})).stats.edges_scanned;
    std::stop_source source;
    std::uint64_t done = 0;
    const auto stop_halfway = [&](const Progress& progress) {
      done = progress.edges_scanned;
      if (done > whole / 2) source.request_stop();
    };
    const SolveOptions options{.threads = 1, .stop = source.get_token(), .progress = stop_halfway};
    EXPECT_TRUE(absl::IsCancelled(Solve(graph, options).status())) << kind;
    EXPECT_LT(done, whole * 9 / 10) << kind;
  }
}

TEST(Solve, ReportsProgressThatRisesToTheTotals) {
  Progress last;
  const auto watch = [&](const Progress& progress) {
    EXPECT_GE(progress.components_done, last.components_done);
    EXPECT_GE(progress.edges_scanned, last.edges_scanned);
    last = progress;
  };
  const Solution solution =
      Value(Solve(Value(Generate({"components", 100'000})), {.threads = 4, .progress = watch}));
  EXPECT_GT(last.components, 10);
  EXPECT_EQ(last.components_done, last.components);
  EXPECT_EQ(last.edges_scanned, solution.stats.edges_scanned);
}

}  // namespace
}  // namespace eulerank::test
