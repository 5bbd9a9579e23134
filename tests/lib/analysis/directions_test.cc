#include "eulerank/directions.h"

#include <gmock/gmock.h>

#include "eulerank/read.h"
#include "graphs.h"
#include "support/files.h"

namespace eulerank::test {
namespace {

using ::testing::HasSubstr;

TEST(Directions, APairPointsToItsHigherRank) {
  const Ranking rank = {0, 2, 2};
  EXPECT_EQ(Value(Orient(rank, {0, 1})), Direction::kForward);
  EXPECT_EQ(Value(Orient(rank, {1, 0})), Direction::kBackward);
  EXPECT_EQ(Value(Orient(rank, {1, 2})), Direction::kTie);
  EXPECT_THAT(MessageOf(Orient(rank, {0, 3})), HasSubstr("no vertex 3"));
}

TEST(Directions, TiesLowerCoverageAndNotAccuracy) {
  const DirectionScore score = {.right = 3, .wrong = 1, .ties = 4};
  EXPECT_EQ(score.accuracy(), 0.75);
  EXPECT_EQ(score.coverage(), 0.5);
  EXPECT_EQ(score.overall(), 0.625);
  EXPECT_EQ(DirectionScore{.ties = 1}.accuracy(), 0);
}

TEST(Directions, PlantedLevelsAreRecoveredFromAFifthOfTheOneWayEdges) {
  const DirectionTrial trial =
      Value(RecoverDirections(PlantedGraph(LevelsOfSizes({50, 50, 50, 50}))));
  EXPECT_EQ(trial.training_edges, 1500);
  EXPECT_EQ(trial.test_edges, 6000);
  for (const DirectionScore& score : {trial.rank, trial.agony_rank, trial.greedy_rank}) {
    EXPECT_EQ(score.right, 6000);
  }
  // Degrees cannot tell the two middle levels apart.
  EXPECT_NEAR(trial.degree.overall(), 5.0 / 6, 0.04);
}

TEST(Directions, RandomDirectionsCannotBeRecovered) {
  Random random(6);
  const DirectionTrial trial = Value(RecoverDirections(RandomGraph(random, 1000, 20'000)));
  for (const DirectionScore& score : {trial.rank, trial.greedy_rank, trial.degree}) {
    EXPECT_NEAR(score.accuracy(), 0.5, 0.02);
  }
}

TEST(Directions, TheSeedAloneDecidesTheSplit) {
  Random random(7);
  const Graph graph = RandomGraph(random, 300, 3000);
  const auto right = [&](std::uint64_t seed, int threads) {
    return Value(RecoverDirections(graph, {.seed = seed, .threads = threads})).rank.right;
  };
  EXPECT_EQ(right(1, 1), right(1, 2));
  EXPECT_NE(right(1, 1), right(2, 1));
}

TEST(Directions, ParallelEdgesCannotLeakIntoTheTest) {
  const Graph graph =
      Value(Graph::FromEdges(4, {{0, 1}, {0, 1}, {2, 3}, {2, 3}}, {.keep_repeats = true}));
  const DirectionTrial trial = Value(RecoverDirections(graph, {.training_fraction = 0.5}));
  EXPECT_EQ(trial.test_edges, 1);
  EXPECT_EQ(trial.rank.ties, 1);
}

TEST(Directions, RefusesASplitWithAnEmptyPart) {
  const Graph mutual = GraphOf(2, {{0, 1}, {1, 0}});
  EXPECT_THAT(MessageOf(RecoverDirections(mutual)), HasSubstr("0 edges without a reverse"));
  EXPECT_THAT(MessageOf(RecoverDirections(mutual, {.training_fraction = 1})),
              HasSubstr("between 0 and 1"));
}

TEST(Directions, AccuracyIsNearThePapersOnItsTwoGraphs) {
  for (const auto& [name, published] :
       {std::pair{"soc-Slashdot0811.txt.gz", 0.7759}, {"soc-Epinions1.txt.gz", 0.8285}}) {
    const auto file = DataFile(name);
    if (!file) GTEST_SKIP() << name << " is not in EULERANK_DATA_DIR";
    const DirectionTrial trial = Value(RecoverDirections(Value(ReadGraph(*file)).graph));
    EXPECT_NEAR(trial.rank.accuracy(), published, 0.02) << name;
    EXPECT_GT(trial.rank.coverage(), 0.7) << name;
  }
}

}  // namespace
}  // namespace eulerank::test
