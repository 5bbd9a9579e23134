// pd-u on graphs that are nearly DAGs.
#include "base/random.h"
#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "support/graphs.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

TEST(DeepHierarchies, TakeAFewLooksAtEachEdge) {
  for (const char* kind : {"citations", "upsets", "taxonomy", "ladder"}) {
    const Graph graph = Value(Generate({kind, 200'000}));
    const Hierarchy found = Value(Decompose(graph));
    EXPECT_GT(LevelCount(found.agony_rank), 40) << kind;
    EXPECT_LT(found.solution.stats.edges_scanned, std::uint64_t{80} * graph.edge_count()) << kind;
  }
}

// Uneven ones, in which the first working set misses edges that matter.
TEST(DeepHierarchies, ThatAreDenseAreCertified) {
  constexpr Vertex kVertices = 250;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Random random(seed);
    std::vector<Edge> edges = {{kVertices - 1, 0}};
    std::vector<Weight> weights = {1};
    for (Vertex u = 0; u < kVertices; ++u) {
      const double density = random.Chance(0.2) ? 0.03 : 0.9;
      for (Vertex v = u + 1; v < kVertices; ++v) {
        if (!random.Chance(density)) continue;
        edges.push_back(random.Chance(0.001) ? Edge{v, u} : Edge{u, v});
        weights.push_back(1 + random.Below(50));
      }
    }
    const SolveOptions options{.max_levels = seed % 4 == 0 ? 60U : 0U};
    EXPECT_TRUE(Value(Decompose(GraphOf(edges), options)).certified);
    const Graph weighted = Value(Graph::FromWeightedEdges(kVertices, edges, weights));
    EXPECT_TRUE(Value(Decompose(weighted, options)).certified);
  }
}

TEST(PdU, FindsTheTwinsOfAHubWithMoreArcsThanSixteenBitsCount) {
  // Each leaf has two parallel edges to the hub and one back.
  constexpr Vertex kLeaves = 40'000;
  std::vector<Edge> edges;
  for (Vertex v = 1; v <= kLeaves; ++v) edges.insert(edges.end(), {{v, 0}, {v, 0}, {0, v}});
  const Graph graph = Value(Graph::FromEdges(kLeaves + 1, edges, {.keep_repeats = true}));
  EXPECT_EQ(Value(Decompose(graph)).eulerian_edges, 2 * kLeaves);
}

}  // namespace
}  // namespace eulerank::test
