#include "graph/components.h"

#include "base/arena.h"
#include "eulerank/generate.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

std::vector<Vertex> ComponentsOn(int threads, const Graph& graph) {
  return Value(RunInArena(threads, [&]() -> absl::StatusOr<std::vector<Vertex>> {
    const Array<Vertex> label = StrongComponents(graph);
    return std::vector(label.begin(), label.end());
  }));
}

std::vector<Vertex> ComponentsByClosure(const Graph& graph) {
  const Vertex n = graph.vertex_count();
  std::vector<std::uint64_t> reaches(n);
  for (Vertex u = 0; u < n; ++u) reaches[u] = std::uint64_t{1} << u;
  for (Vertex pass = 0; pass < n; ++pass) {
    for (const auto [u, v] : graph.Edges()) reaches[u] |= reaches[v];
  }
  // Two vertices reach each other exactly when they reach the same set.
  std::vector<Vertex> label(n);
  for (Vertex u = 0; u < n; ++u)
    label[u] = std::ranges::find(reaches, reaches[u]) - reaches.begin();
  return label;
}

TEST(StrongComponents, AgreeWithTheTransitiveClosure) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    const Graph graph = RandomGraph(seed, 64);
    ASSERT_EQ(ComponentsOn(1, graph), ComponentsByClosure(graph)) << seed;
  }
}

TEST(StrongComponents, AreTheSameWhenSearchersMeet) {
  for (const std::string_view kind : GeneratorKinds()) {
    // Sparse, so that the pivot misses large components and several searchers enter them.
    const bool sparse = kind != "tournament" && kind != "upsets";
    const Graph graph = Value(Generate({std::string(kind), 300'000, sparse ? 200'000U : 0}));
    const std::vector<Vertex> alone = ComponentsOn(1, graph);
    for (const int threads : ThreadCounts())
      EXPECT_TRUE(ComponentsOn(threads, graph) == alone) << kind;
  }
}

TEST(StrongComponents, AreWholeWhenEverySearcherStartsInEachOfThem) {
  constexpr Vertex kRings = 7;
  constexpr Vertex kCount = kRings * 50'000;
  std::vector<Edge> edges;
  std::vector<Vertex> expected;
  for (Vertex v = 0; v < kCount; ++v) {
    edges.push_back({v, (v + kRings) % kCount});
    edges.push_back({(v + kRings) % kCount, v});
    expected.push_back(v % kRings);
  }
  const Graph interleaved = GraphOf(edges);
  for (int run = 0; run < 10; ++run) EXPECT_TRUE(ComponentsOn(8, interleaved) == expected);
}

TEST(LargestComponent, CountsItsVerticesAndTheEdgesInside) {
  const ComponentSize size =
      LargestComponent(GraphOf({{0, 1}, {1, 0}, {1, 2}, {2, 3}, {3, 4}, {4, 2}, {2, 4}}));
  EXPECT_EQ(size.vertices, 3);
  EXPECT_EQ(size.edges, 4);
  EXPECT_EQ(LargestComponent(Graph()).vertices, 0);
}

}  // namespace
}  // namespace eulerank::test
