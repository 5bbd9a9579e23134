#include <set>

#include "base/random.h"
#include "support/graphs.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

TEST(Graph, DropsLoopsMergesRepeatsAndCountsBoth) {
  const std::vector<Edge> edges = {{2, 0}, {1, 1}, {0, 2}, {0, 1}, {2, 0}, {2, 0}};
  const Graph graph = GraphOf(edges);
  EXPECT_THAT(graph.Edges(), testing::ElementsAre(Edge{0, 1}, Edge{0, 2}, Edge{2, 0}));
  EXPECT_EQ(graph.self_loops_dropped(), 1);
  EXPECT_EQ(graph.repeats_merged(), 2);
  EXPECT_EQ(Value(Graph::FromEdges(3, edges, {.keep_repeats = true})).edge_count(), 5);
}

TEST(Graph, RemembersWhichVerticesHadASelfLoop) {
  std::vector<Edge> edges(200'000, {1, 2});
  edges.insert(edges.end(), {{8, 8}, {0, 0}, {8, 8}, {7, 7}});
  for (const int threads : {1, 3}) {
    EXPECT_THAT(Value(Graph::FromEdges(9, edges, {.threads = threads})).self_loops(),
                testing::ElementsAre(0, 7, 8));
  }
  EXPECT_THAT(Value(Graph::FromWeightedEdges(3, {{2, 2}, {0, 1}}, {5, 1})).self_loops(),
              testing::ElementsAre(2));
  EXPECT_THAT(Graph().self_loops(), testing::IsEmpty());
}

TEST(Graph, SortsManyBlocksOfEdgesOnAnyThreads) {
  Random random(1);
  std::vector<Edge> edges(200'000);
  std::set<std::pair<Vertex, Vertex>> expected;
  for (Edge& edge : edges) {
    edge = {random.Below(300), random.Below(300)};
    if (edge.source != edge.target) expected.emplace(edge.source, edge.target);
  }
  for (const int threads : {1, 3}) {
    EXPECT_TRUE(std::ranges::equal(
        Value(Graph::FromEdges(300, edges, {.threads = threads})).Edges(), expected,
        [](Edge e, auto pair) { return std::pair(e.source, e.target) == pair; }));
  }
}

TEST(Graph, ACopyOutlivesItsOriginal) {
  Graph original = Value(Graph::FromEdges(3, {{2, 0}, {0, 1}}));
  const Graph copy = original;
  original = Graph();
  EXPECT_EQ(original.vertex_count(), 0);
  EXPECT_EQ(copy.Edges(), (std::vector<Edge>{{0, 1}, {2, 0}}));
}

TEST(Graph, RefusesAVertexOutOfRangeAndSizesPastTheLimit) {
  EXPECT_THAT(MessageOf(Graph::FromEdges(2, {{0, 2}})), testing::HasSubstr("names vertex 2"));
  EXPECT_TRUE(absl::IsResourceExhausted(Graph::FromEdges(kMaxVertices + 1, {}).status()));
}

}  // namespace
}  // namespace eulerank::test
