#include "eulerank/hierarchy.h"
#include "graph/generate.h"
#include "support/graphs.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

// Straight from the definitions: raises ranks until no edge objects.
Ranking LeastRanking(const Graph& graph, const EdgeSet& eulerian, bool eulerian_edges_count) {
  const std::vector<Edge> edges = graph.Edges();
  Ranking rank(graph.vertex_count(), 0);
  for (Ranking before; before != rank;) {
    before = rank;
    for (EdgeId e = 0; e < edges.size(); ++e) {
      const auto [u, v] = edges[e];
      if (eulerian[e] == 0) {
        rank[v] = std::max(rank[v], rank[u] + 1);
      } else if (eulerian_edges_count && rank[v] > rank[u] + 1) {
        rank[u] = rank[v] - 1;
      }
    }
  }
  return rank;
}

void ExpectDefinedRankings(const Graph& graph) {
  const Hierarchy found = Value(Decompose(graph));
  EXPECT_TRUE(found.rank == LeastRanking(graph, found.solution.eulerian, false));
  EXPECT_TRUE(found.agony_rank == LeastRanking(graph, found.solution.eulerian, true));
}

TEST(Rankings, MatchTheirDefinitions) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) ExpectDefinedRankings(RandomGraph(seed, 60));
  for (const std::string_view kind : GeneratorKinds()) {
    ExpectDefinedRankings(Value(Generate({std::string(kind), 150'000})));
  }
}

TEST(Rankings, FollowALadderWhoseEveryStepLiftsTheNext) {
  // A step is a path of two DAG edges up, then one level down along a mutual pair. The numbers run
  // against the direction in which ranks spread.
  constexpr Vertex kSteps = 100'000;
  std::vector<Edge> edges;
  for (Vertex v = 3 * kSteps; v > 0; v -= 3) {
    edges.insert(edges.end(), {{v, v - 1}, {v - 1, v - 2}, {v - 2, v - 3}, {v - 3, v - 2}});
  }
  const Hierarchy found = Value(Decompose(GraphOf(edges)));
  EXPECT_EQ(LevelCount(found.rank), 3);
  EXPECT_EQ(found.agony_rank[0], kSteps);
}

TEST(Rank, RejectsAGreedySolutionThatClaimsToBeExact) {
  int short_of_maximum = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Graph graph = RandomGraph(seed, 100);
    Solution greedy = Value(Solve(graph, {Algorithm::kGreedyD, 1}));
    const bool is_short = greedy.stats.greedy->edges < Value(Decompose(graph)).eulerian_edges;
    greedy.exact = true;
    EXPECT_EQ(absl::IsFailedPrecondition(Rank(graph, greedy).status()), is_short) << seed;
    short_of_maximum += is_short;
  }
  EXPECT_GT(short_of_maximum, 30);
}

TEST(Rank, RejectsARestWithACycle) {
  EXPECT_THAT(Message(Rank(GraphOf({{0, 1}, {1, 0}}), {.eulerian = {0, 0}})),
              testing::HasSubstr("hold a cycle"));
}

}  // namespace
}  // namespace eulerank::test
