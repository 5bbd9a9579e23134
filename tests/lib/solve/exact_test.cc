// Every exact algorithm against independent answers.
#include <bit>

#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "peers/peers.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

std::vector<SolveOptions> ExactVariants() {
  std::vector<SolveOptions> variants;
  for (const Algorithm algorithm : Algorithms()) {
    if (IsExact(algorithm)) variants.push_back({.algorithm = algorithm, .threads = 1});
  }
  for (const Algorithm algorithm : {Algorithm::kBfU, Algorithm::kDsU}) {
    variants.push_back({.algorithm = algorithm, .threads = 1, .whole_graph = true});
  }
  return variants;
}

std::uint64_t OptimumByTryingEverySubset(const Graph& graph) {
  const std::vector<Edge> edges = graph.Edges();
  std::vector<int> label(graph.vertex_count(), 0);
  int best = 0;
  // In Gray code order, one edge changes at a time.
  for (unsigned step = 1; step < 1U << edges.size(); ++step) {
    const unsigned subset = step ^ (step >> 1);
    const int e = std::countr_zero(step);
    const int change = (subset >> e & 1) != 0 ? 1 : -1;
    label[edges[e].source] += change;
    label[edges[e].target] -= change;
    if (std::ranges::all_of(label, [](int l) { return l == 0; })) {
      best = std::max(best, std::popcount(subset));
    }
  }
  return best;
}

class ExactAlgorithm : public testing::TestWithParam<SolveOptions> {
 protected:
  static Hierarchy Certified(const Graph& graph) {
    Hierarchy hierarchy = Value(Decompose(graph, GetParam()));
    EXPECT_TRUE(hierarchy.certified);
    return hierarchy;
  }
};

TEST_P(ExactAlgorithm, FindsThePapersSubgraphInItsExample) {
  const Hierarchy hierarchy = Certified(PaperExample());
  EXPECT_EQ(hierarchy.eulerian_edges, 16);
  EXPECT_EQ(hierarchy.eulerian_vertices, 12);
}

TEST_P(ExactAlgorithm, EqualsBruteForceOnTheSmallestGraphs) {
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Graph graph = RandomGraph(seed, 7);
    if (graph.edge_count() > 14) continue;
    ASSERT_EQ(Certified(graph).eulerian_edges, OptimumByTryingEverySubset(graph)) << seed;
    ++compared;
  }
  EXPECT_GT(compared, 400);
}

TEST_P(ExactAlgorithm, EqualsLemonOnRandomGraphs) {
  if (!bench::PeersAvailable()) GTEST_SKIP() << "built without LEMON";
  for (std::uint64_t seed = 0; seed < ShortOrLong(600, 10'000); ++seed) {
    const Graph graph = RandomGraph(seed, 40);
    const std::string_view peer = bench::kPeerNames[seed / 4 % bench::kPeerNames.size()];
    const Hierarchy expected =
        Value(Rank(graph, Value(bench::SolveWithPeer(peer, graph, {.threads = 1})), 1));
    const Hierarchy found = Certified(graph);
    ASSERT_EQ(found.eulerian_edges, expected.eulerian_edges) << seed;
    ASSERT_EQ(found.agony_rank, expected.agony_rank) << seed;
  }
}

TEST_P(ExactAlgorithm, SolvesEveryKindOfGeneratedGraph) {
  for (const std::string_view kind : GeneratorKinds()) {
    EXPECT_GT(Certified(Value(Generate({std::string(kind), 2000}))).eulerian_edges, 0) << kind;
  }
}

TEST_P(ExactAlgorithm, KeepsNothingOfAnEmptyOrAcyclicGraph) {
  EXPECT_EQ(LevelCount(Certified(Graph()).agony_rank), 0);
  EXPECT_EQ(Certified(Value(Graph::FromEdges(3, {}))).rank, Ranking({0, 0, 0}));
  const Hierarchy diamond = Certified(GraphOf({{0, 1}, {0, 2}, {1, 3}, {2, 3}, {0, 3}}));
  EXPECT_EQ(diamond.eulerian_edges, 0);
  EXPECT_EQ(diamond.agony_rank, Ranking({0, 1, 1, 2}));
}

TEST_P(ExactAlgorithm, KeepsAllOfAnEulerianGraph) {
  const Hierarchy bow_tie = Certified(GraphOf({{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 2}}));
  EXPECT_EQ(bow_tie.eulerian_edges, 6);
  EXPECT_EQ(LevelCount(bow_tie.agony_rank), 1);
}

TEST_P(ExactAlgorithm, KeepsACycleOfAMillionVerticesOnTheDefaultStack) {
  constexpr Vertex kLength = 1'000'000;
  std::vector<Edge> edges(kLength);
  for (Vertex v = 0; v < kLength; ++v) edges[v] = {v, (v + 1) % kLength};
  EXPECT_EQ(Certified(GraphOf(edges)).eulerian_edges, kLength);
}

INSTANTIATE_TEST_SUITE_P(, ExactAlgorithm, testing::ValuesIn(ExactVariants()), [](const auto& p) {
  std::string name(AlgorithmName(p.param.algorithm));
  std::ranges::replace(name, '-', '_');
  return p.param.whole_graph ? name + "_whole_graph" : name;
});

}  // namespace
}  // namespace eulerank::test
