// The paper's worked examples, and the counters that its tables report.
#include <numeric>

#include "eulerank/hierarchy.h"
#include "support/graphs.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

using testing::ElementsAre;

std::vector<Edge> EdgesLeftOut(const Graph& graph, const Solution& solution) {
  std::vector<Edge> left_out;
  const std::vector<Edge> edges = graph.Edges();
  for (EdgeId e = 0; e < edges.size(); ++e) {
    if (solution.eulerian[e] == 0) left_out.push_back(edges[e]);
  }
  return left_out;
}

TEST(DsU, FindsTheOneCycleOfItsExampleInOneIteration) {
  // 6 -> 3 -> 1 -> 2 -> 3, and 6 -> 8
  const Graph graph = GraphOf({{6, 3}, {3, 1}, {1, 2}, {2, 3}, {6, 8}});
  const Solution solution =
      Value(Solve(graph, {.algorithm = Algorithm::kDsU, .whole_graph = true}));
  EXPECT_THAT(EdgesLeftOut(graph, solution), ElementsAre(Edge{6, 3}, Edge{6, 8}));
  EXPECT_EQ(solution.stats.iterations, 1);
}

TEST(DsU, NeedsThePapersTenIterationsOnTheExample) {
  const SolveOptions options{.algorithm = Algorithm::kDsU, .whole_graph = true};
  EXPECT_EQ(Value(Solve(PaperExample(), options)).stats.iterations, 10);
}

TEST(GreedyD, DeletesThePapersThreePnPaths) {
  const Graph graph = PaperExample();
  const Solution solution = Value(Solve(graph, {.algorithm = Algorithm::kGreedyD}));
  EXPECT_THAT(EdgesLeftOut(graph, solution),
              testing::UnorderedElementsAreArray<Edge>(
                  {{2, 3}, {4, 3}, {3, 1}, {8, 11}, {11, 12}, {12, 13}, {13, 14}, {14, 7}}));
  EXPECT_THAT(solution.stats.greedy->pn_paths, ElementsAre(0, 1, 1, 0, 0, 1));
  EXPECT_EQ(solution.stats.greedy->l_max, 5);
  EXPECT_EQ(solution.stats.greedy->edges, 14);
}

TEST(GreedyR, RestoresAnEdgeOfTheExampleAndSoReachesTheMaximum) {
  const Graph graph = PaperExample();
  const Solution solution = Value(Solve(graph, {.algorithm = Algorithm::kGreedyR}));
  EXPECT_THAT(
      EdgesLeftOut(graph, solution),
      testing::UnorderedElementsAreArray<Edge>({{2, 3}, {3, 1}, {8, 10}, {10, 3}, {4, 9}, {9, 7}}));
  EXPECT_EQ(solution.stats.greedy->l_max, 5);
  EXPECT_EQ(solution.stats.greedy->edges, 16);
}

TEST(Refine, NeedsTwoIterationsAfterGreedyDOnTheExampleAndNoneAfterGreedyR) {
  EXPECT_EQ(Value(Solve(PaperExample(), {.algorithm = Algorithm::kGrUD})).stats.iterations, 2);
  EXPECT_EQ(Value(Solve(PaperExample(), {.algorithm = Algorithm::kGrUR})).stats.iterations, 0);
}

TEST(Refine, TakesNoMoreIterationsThanGreedyIsShort) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    for (const Algorithm algorithm : {Algorithm::kGrUD, Algorithm::kGrUR}) {
      const Hierarchy found = Value(Decompose(RandomGraph(seed, 80), {algorithm, 1}));
      const SolveStats& stats = found.solution.stats;
      ASSERT_LE(*stats.iterations, found.eulerian_edges - stats.greedy->edges) << seed;
    }
  }
}

TEST(Greedy, IsBalancedAndLeavesADagButIsNeverCalledCertified) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    for (const Algorithm algorithm : {Algorithm::kGreedyD, Algorithm::kGreedyR}) {
      const Hierarchy found = Value(Decompose(RandomGraph(seed, 80), {algorithm, 1}));
      ASSERT_FALSE(found.certified);
      ASSERT_TRUE(found.agony_rank.empty());
      ASSERT_EQ(found.eulerian_edges, found.solution.stats.greedy->edges) << seed;
    }
  }
}

TEST(Greedy, SkipsTheLengthsThatHaveNoPath) {
  // Two parallel paths from 0 to 1, and one edge back.
  constexpr Vertex kLength = 50'000;
  std::vector<Edge> edges = {{1, 0}};
  for (const Vertex first : {2U, kLength + 1}) {
    edges.insert(edges.end(), {{0, first}, {first + kLength - 2, 1}});
    for (Vertex v = first; v < first + kLength - 2; ++v) edges.push_back({v, v + 1});
  }
  for (const Algorithm algorithm : {Algorithm::kGreedyD, Algorithm::kGreedyR}) {
    const SolveStats stats = Value(Solve(GraphOf(edges), {algorithm, 1})).stats;
    std::vector<std::uint64_t> one_path(kLength + 1, 0);
    one_path.back() = 1;
    EXPECT_TRUE(stats.greedy->pn_paths == one_path);
    EXPECT_EQ(stats.greedy->l_max, kLength);
    EXPECT_LT(stats.edges_scanned, 40 * edges.size());
  }
}

TEST(Counters, AreZeroRatherThanAbsentOnAnAcyclicGraph) {
  const SolveStats stats = Value(Solve(GraphOf({{0, 1}}), {Algorithm::kGrUR})).stats;
  EXPECT_EQ(stats.iterations, 0);
  EXPECT_EQ(stats.greedy->l_max, 0);
  EXPECT_EQ(Value(Solve(PaperExample())).stats.iterations, std::nullopt);
}

}  // namespace
}  // namespace eulerank::test
