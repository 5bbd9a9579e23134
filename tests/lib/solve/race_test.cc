#include "solve/pd_u/race.h"

#include "base/parallel.h"
#include "eulerank/hierarchy.h"
#include "lib/solve/shaped_graphs.h"
#include "solve/pd_u/tuning.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

// Ends after that many steps, each counted as 1. Its result is its own length.
class Counting final : public pd_u::Method {
 public:
  Counting(int steps, pd_u::Outcome end, Tally& tally) : steps_(steps), end_(end), tally_(tally) {}

  pd_u::Outcome Advance() override {
    tally_.Scanned(1);
    return ++taken_ < steps_ ? pd_u::Outcome::kUnfinished : end_;
  }
  SubgraphSolution Result() override { return {.levels = FilledArray(1, steps_)}; }

 private:
  int steps_;
  pd_u::Outcome end_;
  Tally& tally_;
  int taken_ = 0;
};

pd_u::Starter Taking(int steps, pd_u::Outcome end = pd_u::Outcome::kSolved) {
  return [=](Tally& tally) { return std::make_unique<Counting>(steps, end, tally); };
}

constexpr int kHeadStart = 100;
constexpr int kTenTurns = 10 * pd_u::kTurn;

// The winner's length and the work of all, on a graph of one edge.
std::pair<int, std::uint64_t> RunRace(int favourite, const std::vector<pd_u::Starter>& rivals,
                                      bool favourite_stays = true) {
  Subgraph graph{FilledArray<EdgeId>(1, 1)};
  const SolveOptions options;
  Monitor monitor(options);
  Tally tally(monitor);
  pd_u::Race race(graph, tally);
  std::optional<SubgraphSolution> found = race.RunHeadStart(Taking(favourite), kHeadStart);
  if (!found) {
    if (!favourite_stays) race.RetireFavourite();
    for (const pd_u::Starter& rival : rivals) race.Enter(rival);
    found = race.TakeTurns();
  }
  return {found->levels[0], tally.stats.edges_scanned};
}

using testing::Le;
using testing::Pair;

TEST(Race, EndsWithAFavouriteThatNeedsNoMoreThanTheHeadStart) {
  EXPECT_THAT(RunRace(kHeadStart, {Taking(1)}), Pair(kHeadStart, kHeadStart));
}

TEST(Race, TakesTheHeadStartAndTheWinnersWorkForEachMethodAtMost) {
  for (int best = kTenTurns; best < 2 * kTenTurns; ++best) {
    EXPECT_THAT(RunRace(9999, {Taking(999), Taking(best), Taking(999)}),
                Pair(best, Le(kHeadStart + 4 * best)));
  }
}

TEST(Race, LetsTheFavouriteKeepItsLead) {
  EXPECT_THAT(RunRace(kHeadStart + kTenTurns, {Taking(2 * kTenTurns)}),
              Pair(kHeadStart + kTenTurns, Le(kHeadStart + 3 * kTenTurns)));
}

TEST(Race, GoesOnWithoutThoseThatLeaveOrGiveUp) {
  EXPECT_THAT(
      RunRace(kHeadStart + 1, {Taking(1, pd_u::Outcome::kGaveUp), Taking(kTenTurns)}, false),
      Pair(kTenTurns, kHeadStart + 1 + kTenTurns));
}

// Insertion wins, and the favourite rounds have several shards.
TEST(RaceOnThreads, GivesTheSameBytesAndReportsAllItsWork) {
  const Graph graph = OfShape("drift", 70'000);
  const Solution alone = Value(Solve(graph, {.threads = 1}));
  ASSERT_GT(alone.stats.edges_scanned, (pd_u::kHeadStart + 50) * graph.edge_count());
  for (const int threads : ThreadCounts()) {
    std::uint64_t reported = 0;
    const auto note = [&](const Progress& progress) { reported = progress.edges_scanned; };
    const Solution shared = Value(Solve(graph, {.threads = threads, .progress = note}));
    EXPECT_TRUE(shared.kept_weight == alone.kept_weight) << threads << " threads";
    EXPECT_EQ(shared.stats.edges_scanned, alone.stats.edges_scanned);
    EXPECT_EQ(reported, alone.stats.edges_scanned);
  }
}

TEST(RaceOnThreads, CanBeStopped) {
  const Graph graph = OfShape("funnel", 10'000);
  std::stop_source stop;
  const auto stop_in_the_race = [&](const Progress& progress) {
    if (progress.edges_scanned > 2 * pd_u::kHeadStart * graph.edge_count()) stop.request_stop();
  };
  const auto solution =
      Solve(graph, {.threads = 3, .stop = stop.get_token(), .progress = stop_in_the_race});
  EXPECT_TRUE(absl::IsCancelled(solution.status()));
}

}  // namespace
}  // namespace eulerank::test
