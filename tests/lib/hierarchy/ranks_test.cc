#include "hierarchy/ranks.h"

#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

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
    ExpectDefinedRankings(Value(Generate({std::string(kind), ShortOrLong(20'000, 150'000)})));
  }
}

// A step is a path of two DAG edges up, then one level down along a mutual pair. The numbers run
// against the direction in which ranks spread.
std::vector<Edge> Ladder(Vertex steps) {
  std::vector<Edge> edges;
  for (Vertex v = 3 * steps; v > 0; v -= 3) {
    edges.insert(edges.end(), {{v, v - 1}, {v - 1, v - 2}, {v - 2, v - 3}, {v - 3, v - 2}});
  }
  return edges;
}

TEST(Rankings, FollowALadderWhoseEveryStepLiftsTheNext) {
  const Hierarchy found = Value(Decompose(GraphOf(Ladder(100'000))));
  EXPECT_EQ(LevelCount(found.rank), 3);
  EXPECT_EQ(found.agony_rank[0], 100'000);
}

// Every rung of the ladder points at one hub with many successors.
Graph HubGraph(Vertex edge_count) {
  const Vertex steps = edge_count / 6;
  const Vertex hub = 3 * steps + 1;
  std::vector<Edge> edges = Ladder(steps);
  for (Vertex i = 0; i < steps; ++i) edges.insert(edges.end(), {{3 * i, hub}, {hub, hub + 1 + i}});
  return GraphOf(edges);
}

// From pd-u's potentials, as after a solve, and from the ranking itself, as in VerifySolution().
std::array<std::uint64_t, 2> StepsToRank(const Graph& graph) {
  const Solution solution = Value(Solve(graph));
  const Ranking expected = Value(Rank(graph, solution)).agony_rank;
  const auto steps_from = [&](const Potentials& potentials) {
    Ranking rank(graph.vertex_count(), 0);
    const auto steps = RaiseToAgonyRank(
        graph, solution.eulerian, Successors(graph, solution.eulerian, false), potentials, rank);
    EXPECT_TRUE(rank == expected);
    EXPECT_LE(steps, std::uint64_t{5} * (graph.vertex_count() + graph.edge_count()));
    return steps;
  };
  return {steps_from(*solution.potentials), steps_from(*PotentialsOf(expected))};
}

TEST(Rankings, TakeAtMostFifteenTimesTheStepsForTenTimesTheEdges) {
  const auto expect_linear = [](std::string_view name, const Graph& small, const Graph& large) {
    const auto few = StepsToRank(small);
    const auto many = StepsToRank(large);
    EXPECT_LE(many[0], 15 * few[0]) << name;
    EXPECT_LE(many[1], 15 * few[1]) << name;
  };
  expect_linear("hub", HubGraph(24'000), HubGraph(240'000));
  for (const std::string_view kind : GeneratorKinds()) {
    expect_linear(kind, Value(Generate({std::string(kind), 24'000})),
                  Value(Generate({std::string(kind), 240'000})));
  }
}

TEST(Rank, IsNotMisledByThePotentialsOfAnotherGraph) {
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    const Graph graph = RandomGraph(seed, 12);
    Solution solution = Value(Solve(graph));
    const Ranking expected = Value(Rank(graph, solution)).agony_rank;
    solution.potentials = Value(Solve(RandomGraph(seed + 1, 12))).potentials;
    ASSERT_EQ(Value(Rank(graph, solution)).agony_rank, expected) << seed;
  }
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
  EXPECT_THAT(MessageOf(Rank(GraphOf({{0, 1}, {1, 0}}), {.eulerian = {0, 0}})),
              testing::HasSubstr("hold a cycle"));
}

}  // namespace
}  // namespace eulerank::test
