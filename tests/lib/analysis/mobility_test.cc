#include "eulerank/mobility.h"

#include <gmock/gmock.h>

#include "graphs.h"

namespace eulerank::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::vector<VertexMatch> Matches(const std::vector<Vertex>& before,
                                 const std::vector<Vertex>& after) {
  std::vector<VertexMatch> matches(before.size());
  for (std::size_t i = 0; i < before.size(); ++i) matches[i] = {before[i], after[i]};
  return matches;
}

Mobility ExactMobility(const Graph& before, const Graph& after,
                       const std::vector<VertexMatch>& matches) {
  return Value(MeasureMobility(before, HierarchyOf(before).agony_rank, after,
                               HierarchyOf(after).agony_rank, matches));
}

TEST(Mobility, RecoversPlantedMovesOnTheExactAndTheGreedyHierarchy) {
  const Ranking first = LevelsOfSizes({4, 4, 4, 4, 4});
  Ranking second = first;
  std::swap(second[1], second[18]);
  std::swap(second[5], second[9]);
  const Graph before = PlantedGraph(first);
  const Graph after = PlantedGraph(second);
  const std::vector<VertexMatch> matches = Matches(Identity(20), Identity(20));
  const Mobility greedy =
      Value(MeasureMobility(before, HierarchyOf(before, Algorithm::kGreedyR).rank, after,
                            HierarchyOf(after, Algorithm::kGreedyR).rank, matches));

  for (const Mobility& mobility : {ExactMobility(before, after, matches), greedy}) {
    EXPECT_THAT(mobility.matrix, ElementsAre(ElementsAre(3, 0, 0, 0, 1),  //
                                             ElementsAre(0, 3, 1, 0, 0),  //
                                             ElementsAre(0, 1, 3, 0, 0),  //
                                             ElementsAre(0, 0, 0, 4, 0),  //
                                             ElementsAre(1, 0, 0, 0, 3)));
    EXPECT_EQ(mobility.moved, 0.2);
    std::vector<Vertex> movers;
    movers.reserve(mobility.moves.size());
    for (const Move& move : mobility.moves) movers.push_back(move.vertex.before);
    ASSERT_THAT(movers, ElementsAre(1, 5, 9, 18));
    EXPECT_EQ(mobility.moves[0].from, 0.1);
    EXPECT_EQ(mobility.moves[0].to, 0.9);
  }
}

TEST(Mobility, AGraphAgainstItselfShowsNoMovementHoweverRenamed) {
  Random random(4);
  for (int trial = 0; trial < 200; ++trial) {
    const Vertex n = 1 + random.Below(60);
    const Graph graph = RandomGraph(random, n, random.Below(4 * n));
    const std::vector<Vertex> names = RandomNames(random, n);
    const Mobility mobility =
        ExactMobility(graph, Renamed(graph, names), Matches(Identity(n), names));
    ASSERT_EQ(mobility.moved, 0);
    ASSERT_THAT(mobility.moves, IsEmpty());
  }
}

TEST(Mobility, RenamingTwoSnapshotsKeepsTheirMatrix) {
  Random random(5);
  const Graph before = RandomGraph(random, 200, 600);
  const Graph after = RandomGraph(random, 200, 600);
  const std::vector<Vertex> old_names = RandomNames(random, 200);
  const std::vector<Vertex> new_names = RandomNames(random, 200);
  const Mobility plain = ExactMobility(before, after, Matches(Identity(200), Identity(200)));
  EXPECT_GT(plain.moved, 0.5);
  EXPECT_EQ(plain.matrix, ExactMobility(Renamed(before, old_names), Renamed(after, new_names),
                                        Matches(old_names, new_names))
                              .matrix);
}

TEST(Mobility, EqualsShareTheFifthOfTheirMiddle) {
  const Graph graph = GraphOf(10, {});
  EXPECT_EQ(ExactMobility(graph, graph, Matches(Identity(10), Identity(10))).matrix[2][2], 10);
}

TEST(Mobility, NewcomersPushNobodyUp) {
  const Graph before = PlantedGraph({0, 1, 2, 3, 4});
  const Graph after = PlantedGraph({1, 2, 3, 4, 5, 0, 0, 0, 0, 0});
  EXPECT_EQ(ExactMobility(before, after, Matches(Identity(5), Identity(5))).moved, 0);
}

TEST(Mobility, RefusesMatchesThatDoNotFit) {
  const Graph graph = GraphOf(1, {});
  EXPECT_THAT(MessageOf(MeasureMobility(graph, {0}, graph, {0}, {})), HasSubstr("in common"));
  EXPECT_THAT(MessageOf(MeasureMobility(graph, {0}, graph, {0}, {{0, 1}})),
              HasSubstr("no vertex 1"));
  EXPECT_THAT(MessageOf(MeasureMobility(graph, {0}, graph, {}, {{0, 0}})), HasSubstr("0 entries"));
}

}  // namespace
}  // namespace eulerank::test
