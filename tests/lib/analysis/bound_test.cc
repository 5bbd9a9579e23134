#include "eulerank/bound.h"

#include <gmock/gmock.h>

#include "eulerank/read.h"
#include "graphs.h"
#include "support/files.h"

namespace eulerank::test {
namespace {

using ::testing::HasSubstr;
using ::testing::UnorderedElementsAre;

GreedyBound BoundOf(const Graph& graph, Algorithm greedy = Algorithm::kGreedyR,
                    Algorithm exact = Algorithm::kGrUR) {
  return Value(MeasureGreedyBound(graph, HierarchyOf(graph, greedy), HierarchyOf(graph, exact)));
}

// Returns the gap.
std::uint64_t ExpectCyclesMakeUpTheGap(const Graph& graph, Algorithm greedy_algorithm,
                                       Algorithm exact_algorithm) {
  const Hierarchy greedy = HierarchyOf(graph, greedy_algorithm);
  const Hierarchy maximum = HierarchyOf(graph, exact_algorithm);
  const GreedyBound bound = Value(MeasureGreedyBound(graph, greedy, maximum));
  std::uint64_t positive = 0;
  std::uint64_t negative = 0;
  for (const KCycleTotals& totals : bound.by_k) {
    EXPECT_GE(totals.positive, totals.negative);
    positive += totals.positive;
    negative += totals.negative;
  }
  EXPECT_EQ(positive - negative, maximum.eulerian_edges - greedy.eulerian_edges);
  EXPECT_EQ(positive - negative, bound.gap);
  EXPECT_EQ(positive + negative, bound.difference_edges);
  return bound.gap;
}

TEST(GreedyBound, ThePapersExampleHasOneTwoCycleOfWeightTwo) {
  const NamedGraph example = Value(ReadGraph(SourceFile("datasets/example.txt")));
  const GreedyBound bound = BoundOf(example.graph, Algorithm::kGreedyD, Algorithm::kGrUD);
  EXPECT_EQ(bound.gap, 2);
  EXPECT_EQ(bound.all.cycles, 1);
  EXPECT_EQ(bound.by_k[1].positive, 6);
  EXPECT_EQ(bound.by_k[1].negative, 4);
  EXPECT_EQ(bound.by_k[1].max_ratio, 1.5);
  EXPECT_EQ(bound.w, 0);
  EXPECT_DOUBLE_EQ(bound.bound, 22.0 / 3);
}

TEST(GreedyBound, AnOptimalGreedySubgraphHasNoDifference) {
  for (const Graph& graph : {Graph(), GraphOf(3, {{0, 1}, {1, 2}, {2, 0}})}) {
    const GreedyBound bound = BoundOf(graph);
    EXPECT_EQ(bound.difference_edges, 0);
    EXPECT_EQ(bound.max_k, 0);
    EXPECT_EQ(bound.bound, 0);
  }
}

TEST(GreedyBound, CycleWeightsAddUpToTheGapOnRandomGraphs) {
  Random random(1);
  std::uint64_t gaps = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Vertex n = 4 + random.Below(80);
    const Graph graph = RandomGraph(random, n, n + random.Below(3 * n));
    gaps += ExpectCyclesMakeUpTheGap(graph, Algorithm::kGreedyR, Algorithm::kGrUR);
    gaps += ExpectCyclesMakeUpTheGap(graph, Algorithm::kGreedyD, Algorithm::kPdU);
  }
  EXPECT_GT(gaps, 300);
}

TEST(GreedyBound, CycleWeightsAddUpToTheGapOnRealGraphs) {
  for (const char* name : {"wiki-Vote.txt.gz", "p2p-Gnutella31.txt.gz"}) {
    const auto file = DataFile(name);
    if (!file) GTEST_SKIP() << name << " is not in EULERANK_DATA_DIR";
    const Graph graph = Value(ReadGraph(*file)).graph;
    EXPECT_GT(ExpectCyclesMakeUpTheGap(graph, Algorithm::kGreedyR, Algorithm::kPdU), 0);
  }
}

// Greedy-R takes out 0>2, and then needs 1>0>3. Taking out 0>3 and 1>2 is enough.
TEST(GreedyBound, SixEdgesBreakTheTheoremAndTheBound) {
  const GreedyBound bound = BoundOf(GraphOf(4, {{0, 2}, {0, 3}, {1, 0}, {1, 2}, {2, 3}, {3, 1}}));
  EXPECT_EQ(bound.all.cycles, 1);  // so no other split exists
  EXPECT_THAT(bound.shortest_violation.vertices, UnorderedElementsAre(0, 1, 2));
  EXPECT_EQ(bound.shortest_violation.k, 1);
  EXPECT_EQ(bound.shortest_violation.positive, 2);
  EXPECT_EQ(bound.shortest_violation.negative, 1);
  EXPECT_EQ(bound.w, 1);
  EXPECT_EQ(bound.gap, 1);
  EXPECT_EQ(bound.bound, 0);
}

TEST(GreedyBound, ElevenEdgesBreakTheTheoremWithATwoCycle) {
  const GreedyBound bound = BoundOf(GraphOf(
      8, {{0, 5}, {0, 7}, {1, 4}, {1, 5}, {2, 6}, {3, 2}, {3, 4}, {4, 1}, {5, 7}, {6, 0}, {7, 3}}));
  EXPECT_EQ(bound.all.cycles, 1);
  EXPECT_EQ(bound.shortest_violation.k, 2);
  EXPECT_EQ(bound.shortest_violation.positive, 5);
  EXPECT_EQ(bound.shortest_violation.negative, 2);
}

// A strong component with 5 edges or fewer is a plain cycle, or has at most 4 vertices.
TEST(GreedyBound, NoGraphOfFewerEdgesBreaksTheTheorem) {
  const std::vector<Edge> all = PlantedGraph({0, 0, 0, 0}).Edges();
  for (unsigned chosen = 0; chosen < 1U << all.size(); ++chosen) {
    std::vector<Edge> edges;
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (chosen >> i & 1) edges.push_back(all[i]);
    }
    if (edges.size() > 5) continue;
    ASSERT_EQ(BoundOf(GraphOf(4, edges)).w, 0) << chosen;
  }
}

TEST(GreedyBound, ACycleOfAMillionEdgesNeedsNoDeepStack) {
  constexpr Vertex kLength = 1'000'000;
  std::vector<Edge> edges = {{0, kLength - 1}};
  for (Vertex v = 0; v < kLength; ++v) edges.push_back({v, (v + 1) % kLength});
  const Graph graph = GraphOf(kLength, edges);
  EdgeSet short_cycle(graph.edge_count(), 0);
  short_cycle[1] = short_cycle.back() = 1;
  const Hierarchy poor = Value(Rank(graph, {.eulerian = short_cycle}));
  const GreedyBound bound = Value(MeasureGreedyBound(graph, poor, HierarchyOf(graph)));
  EXPECT_EQ(bound.shortest_violation.positive, kLength - 1);
  EXPECT_EQ(bound.shortest_violation.negative, 1);
}

TEST(GreedyBound, RefusesHierarchiesThatDoNotFit) {
  const Graph cycle = GraphOf(3, {{0, 1}, {1, 2}, {2, 0}});
  const Hierarchy greedy = HierarchyOf(cycle, Algorithm::kGreedyR);
  EXPECT_THAT(MessageOf(MeasureGreedyBound(cycle, greedy, greedy)), HasSubstr("not certified"));
  for (const Graph& other : {GraphOf(2, {}), GraphOf(3, {{0, 1}, {1, 2}, {0, 2}})}) {
    EXPECT_THAT(MessageOf(MeasureGreedyBound(other, greedy, HierarchyOf(cycle))),
                HasSubstr("another graph"));
  }
}

}  // namespace
}  // namespace eulerank::test
