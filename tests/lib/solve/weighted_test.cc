// pd-u with weights and with a cap on levels.
#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

Graph WithARowForEachUnit(const Graph& graph) {
  const std::vector<Edge> edges = graph.Edges();
  std::vector<Edge> rows;
  for (EdgeId e = 0; e < edges.size(); ++e) rows.insert(rows.end(), graph.weight(e), edges[e]);
  return Value(Graph::FromEdges(graph.vertex_count(), rows, {.keep_repeats = true}));
}

// The least agony, and the lowest rank that each vertex has in any ranking with that agony.
std::pair<std::uint64_t, Ranking> TryEveryRanking(const Graph& graph, std::uint32_t levels) {
  const std::vector<Edge> edges = graph.Edges();
  std::pair<std::uint64_t, Ranking> best = {UINT64_MAX, {}};
  for (Ranking rank(graph.vertex_count(), 0);;) {
    std::uint64_t agony = 0;
    for (EdgeId e = 0; e < edges.size(); ++e) {
      const auto [u, v] = edges[e];
      if (rank[u] >= rank[v]) agony += graph.weight(e) * (rank[u] - rank[v] + 1);
    }
    if (agony < best.first) best = {agony, rank};
    for (Vertex v = 0; agony == best.first && v < rank.size(); ++v) {
      best.second[v] = std::min(best.second[v], rank[v]);
    }
    Vertex v = 0;
    for (; v < rank.size() && ++rank[v] == levels; ++v) rank[v] = 0;
    if (v == rank.size()) return best;
  }
}

TEST(WeightsAndCaps, GiveWhatTryingEveryRankingGives) {
  for (std::uint64_t seed = 0; seed < ShortOrLong(1000, 10'000); ++seed) {
    const Graph plain = RandomGraph(seed, 5);
    const Graph graph = seed % 3 == 0 ? plain : WithDrawnWeights(plain, seed, 20);
    const std::uint32_t cap = seed % 7;
    const Hierarchy found = Value(Decompose(graph, {.threads = 1, .max_levels = cap}));
    const auto [agony, least] = TryEveryRanking(graph, cap != 0 ? cap : graph.vertex_count());
    ASSERT_TRUE(found.certified);
    ASSERT_EQ(found.agony, agony) << seed;
    ASSERT_EQ(found.agony_rank, least) << seed;
  }
}

TEST(WeightsAndCaps, GiveWhatARowForEachUnitGives) {
  for (std::uint64_t seed = 0; seed < ShortOrLong(600, 10'000); ++seed) {
    const Graph graph = WithDrawnWeights(RandomGraph(seed, 40), seed, 6);
    const SolveOptions options{.threads = 1, .max_levels = static_cast<std::uint32_t>(seed % 6)};
    const Hierarchy weighted = Value(Decompose(graph, options));
    const Hierarchy expanded = Value(Decompose(WithARowForEachUnit(graph), options));
    ASSERT_EQ(weighted.agony, expanded.agony) << seed;
    ASSERT_EQ(weighted.agony_rank, expanded.agony_rank) << seed;
  }
}

TEST(Weights, CostLittleMoreWhenTheyAreLarge) {
  const Graph graph = Value(Generate({"social", 30'000}));
  const Hierarchy small = Value(Decompose(WithDrawnWeights(graph, 1, 10)));
  const Hierarchy scaled = Value(Decompose(WithDrawnWeights(graph, 1, 10, 1'000'000'000)));
  const Hierarchy wide = Value(Decompose(WithDrawnWeights(graph, 1, 1'000'000'000'000)));
  EXPECT_EQ(scaled.agony, small.agony * 1'000'000'000);
  EXPECT_LT(scaled.solution.stats.edges_scanned, 2 * small.solution.stats.edges_scanned);
  EXPECT_LT(wide.solution.stats.edges_scanned, 4 * small.solution.stats.edges_scanned);
}

TEST(Weights, CostNothingMoreWhereTheyCannotBeKept) {
  const Graph social = Value(Generate({"social", 30'000}));
  // Each vertex gets a detour to the next, whose second edge has weight 1.
  const auto with_detours = [&](Weight first) {
    std::vector<Edge> edges = social.Edges();
    std::vector<Weight> weights(edges.size(), 1);
    const Vertex n = social.vertex_count();
    for (Vertex v = 0; v < n; ++v) {
      edges.insert(edges.end(), {{v, n + v}, {n + v, (v + 1) % n}});
      weights.insert(weights.end(), {first, 1});
    }
    return Value(Decompose(Value(Graph::FromWeightedEdges(2 * n, edges, weights))));
  };
  const Hierarchy light = with_detours(2);
  const Hierarchy heavy = with_detours(1'000'000);
  EXPECT_TRUE(heavy.certified);
  EXPECT_EQ(heavy.agony_rank, light.agony_rank);
  EXPECT_EQ(heavy.solution.stats.edges_scanned, light.solution.stats.edges_scanned);
}

TEST(Weights, AreExactUpToTheLimitAndRefusedPastIt) {
  const std::vector<Edge> cycle = {{0, 1}, {1, 2}, {2, 0}};
  const Weight third = kMaxTotalWeight / 3;
  const Graph graph = Value(Graph::FromWeightedEdges(3, cycle, {third, third + 1, third}));
  EXPECT_EQ(Value(Decompose(graph)).agony, 3 * third);
  EXPECT_THAT(MessageOf(Graph::FromWeightedEdges(3, cycle, {third, third + 2, third})),
              testing::HasSubstr("more than the limit"));
  EXPECT_THAT(MessageOf(Graph::FromWeightedEdges(3, cycle, {1, -1, 1})),
              testing::HasSubstr("negative"));
}

// Up to that total, pd-u holds amounts in 32 bits. Under a cap no weight is lowered first.
TEST(Weights, AreExactOnBothSidesOfTwoToTheThirtyOne) {
  for (const Weight total : {(Weight{1} << 31) - 1, Weight{1} << 31, (Weight{1} << 32) + 9}) {
    const Graph graph =
        Value(Graph::FromWeightedEdges(4, {{0, 1}, {0, 2}, {2, 3}}, {total - 3, 2, 1}));
    EXPECT_EQ(Value(Decompose(graph, {.max_levels = 2})).agony, 1) << total;
    EXPECT_EQ(Value(Decompose(graph, {.max_levels = 1})).agony, total) << total;
  }
}

TEST(Weights, AddUpOverRepeatsAndZeroIsNoEdge) {
  const Graph graph =
      Value(Graph::FromWeightedEdges(3, {{0, 1}, {1, 2}, {0, 1}, {2, 2}}, {2, 0, 3, 9}));
  EXPECT_THAT(graph.Edges(), testing::ElementsAre(Edge{0, 1}));
  EXPECT_EQ(graph.weight(0), 5);
}

TEST(WeightsAndCaps, AreRefusedByThePapersAlgorithms) {
  EXPECT_THAT(MessageOf(Solve(WithDrawnWeights(PaperExample(), 1, 5), {Algorithm::kGrUR})),
              testing::HasSubstr("take no weights"));
  EXPECT_THAT(MessageOf(Solve(PaperExample(), {.algorithm = Algorithm::kDsU, .max_levels = 2})),
              testing::HasSubstr("take no cap on levels"));
}

TEST(CertifySolution, RejectsACorruptedWeightRankOrCap) {
  int caps_that_bind = 0;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    const Graph graph = WithDrawnWeights(RandomGraph(seed, 30), seed, 9);
    if (graph.edge_count() == 0) continue;
    const Hierarchy free = Value(Decompose(graph));
    ASSERT_TRUE(CertifySolution(graph, free.solution, free.agony_rank).ok());
    for (const Weight change : {Weight{-1}, Weight{1}, kMaxTotalWeight}) {
      Solution corrupted = free.solution;
      const EdgeId e = seed % graph.edge_count();
      corrupted.eulerian[e] = (corrupted.kept_weight[e] += change) > 0;
      ASSERT_FALSE(CertifySolution(graph, corrupted, free.agony_rank).ok()) << seed;
    }
    // Any ranking below the least has more agony.
    Ranking lowered = free.agony_rank;
    if (std::uint32_t& top = *std::ranges::max_element(lowered); top > 0) {
      --top;
      ASSERT_FALSE(CertifySolution(graph, free.solution, lowered).ok()) << seed;
    }

    const Hierarchy two = Value(Decompose(graph, {.max_levels = 2}));
    if (two.agony == free.agony) continue;
    ++caps_that_bind;
    for (const std::uint32_t cap : {0, 1, 3}) {
      Solution recapped = two.solution;
      recapped.max_levels = cap;
      ASSERT_FALSE(CertifySolution(graph, recapped, two.agony_rank).ok()) << seed;
    }
    Solution too_tall = free.solution;
    too_tall.max_levels = 2;
    ASSERT_FALSE(CertifySolution(graph, too_tall, free.agony_rank).ok()) << seed;
  }
  EXPECT_GT(caps_that_bind, 100);
}

class WeightedOnThreads : public testing::TestWithParam<std::string_view> {};

TEST_P(WeightedOnThreads, IsCertifiedAndTheSameOnAny) {
  const Graph plain = Value(Generate({std::string(GetParam()), 200'000}));
  const Graph weighted = WithDrawnWeights(plain, 1, 1000);
  for (const auto& [graph, cap] : {std::pair(weighted, 0U), {weighted, 3}, {plain, 12}}) {
    const Hierarchy alone = Value(Decompose(graph, {.threads = 1, .max_levels = cap}));
    const Solution shared = Value(Solve(graph, {.threads = 3, .max_levels = cap}));
    EXPECT_TRUE(alone.certified);
    EXPECT_TRUE(shared.eulerian == alone.solution.eulerian);
    EXPECT_TRUE(shared.kept_weight == alone.solution.kept_weight);
    EXPECT_EQ(shared.stats.edges_scanned, alone.solution.stats.edges_scanned);
  }
}

INSTANTIATE_TEST_SUITE_P(, WeightedOnThreads,
                         testing::Values("social", "components", "citations", "upsets"),
                         NameOfKind);

}  // namespace
}  // namespace eulerank::test
