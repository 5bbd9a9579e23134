#include "eulerank/levels.h"

#include <gmock/gmock.h>

#include "graphs.h"

namespace eulerank::test {
namespace {

using ::testing::ElementsAre;
using ::testing::FieldsAre;
using ::testing::HasSubstr;

TEST(Levels, EveryRankingRecoversAPlantedPyramid) {
  const Ranking planted = LevelsOfSizes({10, 6, 3, 1});
  const Graph graph = PlantedGraph(planted);
  const Hierarchy exact = HierarchyOf(graph);
  EXPECT_EQ(exact.rank, planted);
  EXPECT_EQ(exact.agony_rank, planted);
  EXPECT_EQ(HierarchyOf(graph, Algorithm::kGreedyR).rank, planted);

  const LevelProfile profile = Value(ProfileLevels(graph, exact.agony_rank));
  EXPECT_THAT(profile.levels, ElementsAre(FieldsAre(10, 0.5, -6), FieldsAre(6, 0.3, 7),
                                          FieldsAre(3, 0.15, 5), FieldsAre(1, 0.05, 3)));
  EXPECT_EQ(profile.agony, 90 + 30 + 6);
  EXPECT_DOUBLE_EQ(profile.score, 81.0 / 207);
}

TEST(Levels, PlantedRanksSurviveAnEdgeThatContractingDoesNot) {
  const Ranking planted = LevelsOfSizes({10, 6, 3, 3});
  std::vector<Edge> edges = PlantedGraph(planted).Edges();
  edges.push_back({21, 0});
  const Graph graph = GraphOf(planted.size(), edges);
  EXPECT_EQ(HierarchyOf(graph).agony_rank, planted);
  EXPECT_EQ(Value(ContractedRank(graph)), Ranking(planted.size(), 0));
}

TEST(Levels, TheScoreIsOneForADagAndZeroForACycle) {
  const auto score = [](const Graph& graph) {
    return Value(ProfileLevels(graph, HierarchyOf(graph).agony_rank)).score;
  };
  EXPECT_EQ(score(Graph()), 1);
  EXPECT_EQ(score(GraphOf(3, {{0, 1}, {1, 2}})), 1);
  EXPECT_EQ(score(GraphOf(3, {{0, 1}, {1, 2}, {2, 0}})), 0);
}

TEST(Levels, ContractingGivesAComponentOneRank) {
  const Graph graph = GraphOf(5, {{4, 1}, {1, 3}, {3, 1}, {3, 0}, {4, 0}});
  EXPECT_THAT(Value(ContractedRank(graph)), ElementsAre(2, 1, 0, 1, 0));
}

TEST(Levels, TheRandomDagOfACompleteGraphIsAnOrderThatFollowsTheSeed) {
  const Graph graph = PlantedGraph(Ranking(20, 0));
  const Ranking rank = Value(RandomDagRank(graph, 1));
  EXPECT_THAT(rank, ::testing::UnorderedElementsAreArray(Identity(20)));
  EXPECT_EQ(rank, Value(RandomDagRank(graph, 1)));
  EXPECT_NE(rank, Value(RandomDagRank(graph, 2)));
}

TEST(Levels, TopVerticesGoByRankThenDegreeThenNumber) {
  const Graph graph = GraphOf(5, {{0, 2}, {0, 3}, {1, 3}, {2, 4}});
  const Ranking rank = HierarchyOf(graph).rank;
  EXPECT_THAT(Value(TopVertices(graph, rank, 9)), ElementsAre(4, 3, 2, 1, 0));
  EXPECT_THAT(Value(TopVertices(GraphOf(3, {}), {0, 0, 0}, 2)), ElementsAre(0, 1));
}

TEST(Levels, KnownVerticesThatTieAtTheBoundaryCountInPart) {
  const Ranking planted = LevelsOfSizes({95, 4, 1});
  const Graph graph = PlantedGraph(planted);
  EXPECT_DOUBLE_EQ(Value(ShareInTop(graph, planted, {99, 0, 99}, 0.01)), 0.5);
  EXPECT_DOUBLE_EQ(Value(ShareInTop(graph, planted, {95}, 0.01)), 0);
  EXPECT_DOUBLE_EQ(Value(ShareInTop(graph, planted, {95}, 0.02)), 0.25);
  EXPECT_DOUBLE_EQ(Value(ShareInTop(graph, planted, {98}, 0.02)), 0.25);
}

TEST(Levels, RefusesWhatIsNotOfTheGraph) {
  const Graph graph = GraphOf(2, {{0, 1}});
  EXPECT_THAT(MessageOf(ProfileLevels(graph, {})), HasSubstr("has no agony_rank"));
  EXPECT_THAT(MessageOf(ProfileLevels(graph, {0, 0xffffffff})), HasSubstr("higher than any"));
  EXPECT_THAT(MessageOf(TopVertices(graph, {0}, 1)), HasSubstr("1 entries for 2 vertices"));
  EXPECT_THAT(MessageOf(ShareInTop(graph, {0, 1}, {2}, 0.5)), HasSubstr("no vertex 2"));
  EXPECT_THAT(MessageOf(ShareInTop(graph, {0, 1}, {}, 0.5)), HasSubstr("no known"));
  EXPECT_THAT(MessageOf(ShareInTop(graph, {0, 1}, {1}, 2)), HasSubstr("from 0 to 1"));
  EXPECT_THAT(MessageOf(StrictlyHigher(graph, HierarchyOf(graph), 0, 2)), HasSubstr("no vertex 2"));
  EXPECT_THAT(MessageOf(StrictlyHigher(graph, {}, 0, 1)), HasSubstr("another graph"));
}

}  // namespace
}  // namespace eulerank::test
