#include "eulerank/hierarchy.h"
#include "support/graphs.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

using testing::HasSubstr;

TEST(Certificate, AcceptsTheMaximumAndRejectsItWithAnyOneEdgeChanged) {
  const Graph graph = PaperExample();
  const Hierarchy found = Value(Decompose(graph));
  EXPECT_EQ(MessageOf(Certify(graph, found.solution.eulerian, found.agony_rank)), "ok");
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    EdgeSet changed = found.solution.eulerian;
    changed[e] ^= 1;
    EXPECT_THAT(MessageOf(Certify(graph, changed, found.agony_rank)), HasSubstr("not Eulerian"));
  }
}

TEST(Certificate, RejectsABalancedSubgraphThatIsNotMaximum) {
  const Graph graph = PaperExample();
  const Ranking best = Value(Decompose(graph)).agony_rank;
  const Hierarchy greedy = Value(Decompose(graph, {Algorithm::kGreedyD}));
  EXPECT_THAT(MessageOf(Certify(graph, greedy.solution.eulerian, best)),
              HasSubstr("it has 14 edges, but the agony of the ranking is 16"));
  EXPECT_THAT(MessageOf(Certify(graph, greedy.solution.eulerian, greedy.rank)),
              HasSubstr("not proven maximum"));
}

TEST(Certificate, RejectsARankingThatProvesNothing) {
  const Graph graph = PaperExample();
  const EdgeSet eulerian = Value(Solve(graph)).eulerian;
  EXPECT_THAT(MessageOf(Certify(graph, eulerian, Ranking(graph.vertex_count(), 0))),
              HasSubstr("the agony of the ranking is 22"));
}

TEST(Certificate, DoesNotWrapAroundOnHugeRanks) {
  EXPECT_THAT(MessageOf(Certify(GraphOf({{0, 1}, {1, 0}}), {0, 0}, {0xffffffff, 0})),
              HasSubstr("4294967296"));
}

TEST(Certificate, RejectsListsOfTheWrongLength) {
  const Graph graph = GraphOf({{0, 1}});
  EXPECT_THAT(MessageOf(Certify(graph, {}, {0, 1})), HasSubstr("0 entries for 1 edges"));
  EXPECT_THAT(MessageOf(Certify(graph, {0}, {0})), HasSubstr("1 entries for 2 vertices"));
}

}  // namespace
}  // namespace eulerank::test
