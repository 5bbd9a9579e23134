#include "eulerank/sample.h"

#include "eulerank/generate.h"
#include "support/graphs.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

TEST(Sample, IsNestedGrowsToTheWholeAndFollowsItsSeed) {
  const Graph graph = Value(Generate({"web", 5000}));
  const auto order = [](Edge edge) { return std::pair(edge.source, edge.target); };
  for (const std::string_view sampler : kSamplers) {
    std::vector<Edge> smaller;
    for (const double fraction : {0.2, 0.5, 0.9, 1.0}) {
      const std::vector<Edge> larger = Value(Sample(graph, sampler, fraction, 7)).Edges();
      EXPECT_GT(larger.size(), smaller.size()) << sampler;
      EXPECT_TRUE(std::ranges::includes(larger, smaller, {}, order, order)) << sampler;
      smaller = larger;
    }
    EXPECT_TRUE(smaller == graph.Edges());
    EXPECT_FALSE(Value(Sample(graph, sampler, 0.5, 7)).Edges() ==
                 Value(Sample(graph, sampler, 0.5, 8)).Edges());
  }
}

TEST(Sample, TakesItsFractionOfTheEdgesOrOfTheVertices) {
  const Graph tournament = Value(Generate({"tournament", 4950}));  // of 100 vertices
  EXPECT_EQ(Value(Sample(tournament, "edges", 0.1, 1)).edge_count(), 495);
  for (const char* sampler : {"vertices", "walk"}) {
    const Graph sample = Value(WithoutIsolatedVertices(Value(Sample(tournament, sampler, 0.1, 1))));
    EXPECT_EQ(sample.vertex_count(), 10);
    EXPECT_EQ(sample.edge_count(), 45);
  }
}

TEST(Sample, RefusesAFractionOrSamplerThatThereIsNot) {
  EXPECT_THAT(MessageOf(Sample(PaperExample(), "edges", 1.5, 1)), testing::HasSubstr("at most 1"));
  EXPECT_THAT(MessageOf(Sample(PaperExample(), "nodes", 0.5, 1)),
              testing::HasSubstr("unknown sampler"));
}

}  // namespace
}  // namespace eulerank::test
