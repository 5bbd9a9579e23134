#include "eulerank/uncertainty.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "eulerank/generate.h"
#include "graphs.h"
#include "support/graphs.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

using ::testing::AllOf;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::Ge;
using ::testing::HasSubstr;
using ::testing::Le;

// For each vertex, its levels in all rankings of that agony within that many levels.
std::vector<std::set<std::uint32_t>> LevelsAtAgony(const Graph& graph, Weight agony,
                                                   std::uint32_t levels) {
  const std::vector<Edge> edges = graph.Edges();
  std::vector<std::set<std::uint32_t>> found(graph.vertex_count());
  Ranking r(graph.vertex_count());
  for (std::size_t carry = 0; carry < r.size();) {
    Weight sum = 0;
    for (EdgeId e = 0; e < edges.size(); ++e)
      sum += graph.weight(e) *
             std::max(Weight{r[edges[e].source]} - r[edges[e].target] + 1, Weight{0});
    for (Vertex v = 0; v < r.size() && sum == agony; ++v) found[v].insert(r[v]);
    for (carry = 0; carry < r.size() && ++r[carry] == levels; ++carry) r[carry] = 0;
  }
  return found;
}

TEST(RankRanges, AreTheLevelsThatBruteForceFinds) {
  int loose = 0;
  for (std::uint64_t seed = 0; seed < ShortOrLong(300, 10'000); ++seed) {
    SCOPED_TRACE(seed);
    Graph graph = RandomGraph(seed, 6);
    if (seed % 2 == 0) graph = WithDrawnWeights(graph, seed, 4);
    const std::uint32_t cap = seed % 5;
    const Hierarchy best = Value(Decompose(graph, {.threads = 1, .max_levels = cap}));
    const auto levels =
        LevelsAtAgony(graph, static_cast<Weight>(best.agony), LevelCount(best.agony_rank));
    const auto ranges = Value(FindRankRanges(graph, 0, {.max_levels = cap, .threads = 1}));
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      EXPECT_EQ(ranges[v].level, *levels[v].begin());
      EXPECT_EQ(ranges[v].highest_level, *levels[v].rbegin());
      EXPECT_EQ(ranges[v].highest_level - ranges[v].level + 1, levels[v].size());
      loose += levels[v].size() > 1;
    }
  }
  EXPECT_GT(loose, 30);
}

// 0 < 1 < 2 < 3 < 4, and vertex 5 has lost its only game to 4.
Graph League(Weight wins, Weight losses) {
  std::vector<Edge> edges = {{5, 4}};
  std::vector<Weight> games = {1};
  for (Vertex v = 0; v < 4; ++v) {
    edges.insert(edges.end(), {{v, v + 1}, {v + 1, v}});
    games.insert(games.end(), {wins, losses});
  }
  return Value(Graph::FromWeightedEdges(6, edges, games));
}

TEST(RankRanges, OneLossToTheChampionSaysLittle) {
  const auto ranges = Value(FindRankRanges(League(100, 10), 100));
  EXPECT_EQ(ranges[5].level, 0);
  EXPECT_EQ(ranges[5].highest_level, 3);
  EXPECT_LE(ranges[5].low, 0.25);
  EXPECT_GE(ranges[5].high, 0.55);
  EXPECT_GE(ranges[4].low, 0.9);
  EXPECT_LE(ranges[0].high, 0.1);
}

// A lead of z standard deviations is lost in a share of the resamples that the normal curve gives,
// and only a share over 5% shows in the range.
TEST(RankRanges, ALeadIsInDoubtBelowOnePointSixStandardDeviations) {
  for (const Weight deviation : {20, 2000, 1'000'000'000}) {
    const auto low_of_leader = [&](double z) {
      const Weight half = deviation * deviation / 2;
      const auto half_lead = static_cast<Weight>(z * static_cast<double>(deviation) / 2);
      const Graph duel = Value(
          Graph::FromWeightedEdges(2, {{0, 1}, {1, 0}}, {half + half_lead, half - half_lead}));
      return Value(FindRankRanges(duel, 600, {.threads = 1}))[1].low;
    };
    EXPECT_EQ(low_of_leader(1.3), 0.25) << deviation;
    EXPECT_EQ(low_of_leader(2.0), 0.75) << deviation;
  }
}

TEST(Chance, KeepsEachPairsEdgesTogether) {
  // Whichever way they point, these pairs form no loop. Edge by edge, a shuffle would change the
  // score.
  const Graph graph = Value(Graph::FromEdges(3, {{0, 1}, {0, 1}, {0, 1}, {1, 0}, {1, 2}, {2, 1}},
                                             {.keep_repeats = true}));
  const Chance chance = Value(CompareWithChance(graph, 30));
  EXPECT_DOUBLE_EQ(chance.score, 1 / 3.0);
  EXPECT_THAT(chance.scores, Each(chance.score));
  EXPECT_EQ(chance.p_value, 1);
}

TEST(Chance, TurnsATriangleIntoACycleOneTimeInFour) {
  const Chance chance = Value(CompareWithChance(GraphOf({{0, 1}, {1, 2}, {0, 2}}), 999));
  EXPECT_NEAR(chance.mean, 0.75, 0.04);
  EXPECT_NEAR(chance.sd, 0.433, 0.03);
  EXPECT_NEAR(chance.p_value, 0.75, 0.04);
}

TEST(Trials, AreTheSameOnThreadsAndDifferBySeed) {
  const Graph graph = Value(Generate({"social", 400}));
  const auto lows = [&](const TrialOptions& options) {
    const auto ranges = Value(FindRankRanges(graph, 12, options));
    std::vector<double> all(ranges.size());
    std::ranges::transform(ranges, all.begin(), &RankRange::low);
    return all;
  };
  const auto scores = [&](const TrialOptions& options) {
    return Value(CompareWithChance(graph, 12, options)).scores;
  };
  EXPECT_EQ(lows({.threads = 3}), lows({.threads = 1}));
  EXPECT_EQ(scores({.threads = 3}), scores({.threads = 1}));
  EXPECT_NE(lows({.seed = 2}), lows({.seed = 1}));
  EXPECT_NE(scores({.seed = 2}), scores({.seed = 1}));
  EXPECT_THAT(lows({}), Each(AllOf(Ge(0), Le(1))));
}

TEST(Trials, TellOfProgressAndEndOnRequestOnThreads) {
  std::vector<std::uint32_t> told;
  std::stop_source stop;  // NOLINT(misc-const-correctness): request_stop() is not const everywhere
  TrialOptions options{.threads = 3, .stop = stop.get_token()};
  options.progress = [&](std::uint32_t done) {
    told.push_back(done);
    if (done == 3) stop.request_stop();
  };
  EXPECT_TRUE(absl::IsCancelled(CompareWithChance(PaperExample(), kMaxTrials, options).status()));
  EXPECT_THAT(absl::MakeSpan(told).first(3), ElementsAre(1, 2, 3));

  told.clear();
  const auto fail = [&](std::uint32_t done) {
    told.push_back(done);
    throw std::domain_error("enough");
  };
  EXPECT_THROW(FindRankRanges(PaperExample(), 1000, {.threads = 3, .progress = fail}).IgnoreError(),
               std::domain_error);
  EXPECT_THAT(told, ElementsAre(1));
}

TEST(Trials, TakeAnEmptyGraphButNoBadCount) {
  EXPECT_EQ(Value(CompareWithChance(Graph(), 3)).p_value, 1);
  EXPECT_TRUE(Value(FindRankRanges(Graph(), 3)).empty());
  EXPECT_THAT(MessageOf(CompareWithChance(Graph(), 0)), HasSubstr("shuffles must be from 1"));
  EXPECT_THAT(MessageOf(FindRankRanges(Graph(), kMaxTrials + 1)), HasSubstr("resamples must be"));
}

}  // namespace
}  // namespace eulerank::test
