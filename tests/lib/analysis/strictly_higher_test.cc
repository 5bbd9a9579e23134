#include <gmock/gmock.h>

#include <set>

#include "eulerank/levels.h"
#include "graphs.h"

namespace eulerank::test {
namespace {

using Pairs = std::set<std::pair<Vertex, Vertex>>;

// The pairs (lower, higher) of `graph`, when it is solved under other names.
Pairs OrderedPairs(const Graph& graph, const std::vector<Vertex>& names, Algorithm algorithm) {
  const Graph renamed = Renamed(graph, names);
  const Hierarchy hierarchy = HierarchyOf(renamed, algorithm);
  Pairs pairs;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (Value(StrictlyHigher(renamed, hierarchy, names[u], names[v]))) pairs.insert({v, u});
    }
  }
  return pairs;
}

bool Opposed(const Pairs& a, const Pairs& b) {
  return std::ranges::any_of(a, [&](auto pair) { return b.contains({pair.second, pair.first}); });
}

Pairs ClosureOfDag(const Graph& graph, const EdgeSet& eulerian) {
  Pairs pairs;
  const std::vector<Edge> edges = graph.Edges();
  for (EdgeId e = 0; e < edges.size(); ++e) {
    if (!eulerian[e]) pairs.insert({edges[e].source, edges[e].target});
  }
  for (Vertex via = 0; via < graph.vertex_count(); ++via) {
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        if (pairs.contains({u, via}) && pairs.contains({via, v})) pairs.insert({u, v});
      }
    }
  }
  return pairs;
}

TEST(StrictlyHigher, IsTheTransitiveClosureOfTheDag) {
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    const Graph graph = RandomGraph(random, 12, 10 + random.Below(30));
    ASSERT_EQ(OrderedPairs(graph, Identity(12), Algorithm::kPdU),
              ClosureOfDag(graph, HierarchyOf(graph).solution.eulerian));
  }
}

TEST(StrictlyHigher, FollowsAPathOfAMillionVertices) {
  constexpr Vertex kTop = 1'000'000;
  std::vector<Edge> edges(kTop);
  for (Vertex v = 0; v < kTop; ++v) edges[v] = {v, v + 1};
  const Graph graph = GraphOf(kTop + 1, edges);
  const Hierarchy hierarchy = Value(Rank(graph, {.eulerian = EdgeSet(kTop, 0)}));
  EXPECT_TRUE(Value(StrictlyHigher(graph, hierarchy, kTop, 0)));
  EXPECT_FALSE(Value(StrictlyHigher(graph, hierarchy, 0, kTop)));
}

TEST(Representativeness, TwoMaximumSubgraphsNeverOrderAPairInOppositeWays) {
  Random random(3);
  for (const Algorithm other : {Algorithm::kPdU, Algorithm::kDsU, Algorithm::kGrUR}) {
    int different = 0;
    for (int trial = 0; trial < 400; ++trial) {
      const Vertex n = 6 + random.Below(18);
      const Graph graph = RandomGraph(random, n, 2 * n + random.Below(2 * n));
      const Pairs a = OrderedPairs(graph, RandomNames(random, n), Algorithm::kPdU);
      const Pairs b = OrderedPairs(graph, RandomNames(random, n), other);
      ASSERT_FALSE(Opposed(a, b)) << AlgorithmName(other) << ", trial " << trial;
      different += a != b;
    }
    EXPECT_GT(different, 100) << AlgorithmName(other);
  }
}

// The cycles 0>2>3>1>0 and 1>2>3>0>1 each leave a DAG, but the maximum has 5 edges.
TEST(Representativeness, DoesNotExtendToSmallerSubgraphs) {
  const Graph graph = GraphOf(4, {{0, 1}, {0, 2}, {1, 0}, {1, 2}, {2, 3}, {3, 0}, {3, 1}});
  EXPECT_TRUE(Opposed(ClosureOfDag(graph, {0, 1, 1, 0, 1, 0, 1}),
                      ClosureOfDag(graph, {1, 0, 0, 1, 1, 1, 0})));
}

}  // namespace
}  // namespace eulerank::test
