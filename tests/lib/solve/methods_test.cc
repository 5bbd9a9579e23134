// Each of pd-u's methods alone, on graphs for which another would be the favourite; and pd-u
// without each of its special paths.
#include "ablation/variants.h"
#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "lib/solve/shaped_graphs.h"
#include "solve/pd_u/race.h"
#include "solve/pd_u/rounds.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

// Rank() would mend wrong potentials by a second solve, so this checks that it kept the method's.
void ExpectCertified(const Graph& graph, Solution solution) {
  solution.exact = true;
  const Hierarchy found = Value(Rank(graph, solution, 1));
  EXPECT_EQ(found.solution.potentials, solution.potentials);
  EXPECT_EQ(found.agony_rank,
            Value(Decompose(graph, {.threads = 1, .max_levels = solution.max_levels})).agony_rank);
}

// Calls trial(graph, options) with no weights, few and many, with and without a cap. Some of the
// graphs are mostly chains.
template <typename Trial>
void ForEachSmallGraph(const Trial& trial) {
  for (std::uint64_t seed = 0; seed < ShortOrLong(250, 10'000); ++seed) {
    SCOPED_TRACE(seed);
    const Graph plain =
        seed % 5 == 0 ? Value(Generate({"ring", 10 + seed % 90, 0, seed})) : RandomGraph(seed, 60);
    const std::array<Weight, 3> heaviest = {3, 1000, kMaxTotalWeight / (1 + plain.edge_count())};
    for (const Graph& graph : {plain, WithDrawnWeights(plain, seed, heaviest[seed % 3])}) {
      trial(graph, {.threads = 1});
      trial(graph, {.threads = 1, .max_levels = static_cast<std::uint32_t>(1 + seed % 8)});
    }
    if (testing::Test::HasFailure()) return;
  }
}

TEST(EachMethod, SolvesAloneAnyGraphThatItAppliesTo) {
  for (const ablation::Variant& variant : ablation::kVariants) {
    if (!variant.switches.alone) continue;
    SCOPED_TRACE(variant.name);
    ForEachSmallGraph([&](const Graph& graph, const SolveOptions& options) {
      if (variant.Suits(graph, options))
        ExpectCertified(graph, Value(variant.Solve(graph, options)));
    });
  }
}

// These change how the work is done, and not how much is counted.
bool KeepsTheCount(const pd_u::Switches& switches) {
  return !switches.direct_build || !switches.narrow_weights || !switches.far_labels ||
         !switches.preload;
}

TEST(EachSwitch, ChangesTheWorkAndNotTheAnswer) {
  const std::array graphs = {OfShape("upsets", 20'000),
                             Reweighted(OfShape("citations", 20'000), "uniform"),
                             Reweighted(OfShape("social", 3000), "heavy-tailed"),
                             Reweighted(OfShape("ring", 3000), "uniform")};
  for (const ablation::Variant& variant : ablation::kVariants) {
    if (variant.switches.alone) continue;
    SCOPED_TRACE(variant.name);
    bool changed = false;
    for (const Graph& graph : graphs) {
      const Solution solution = Value(variant.Solve(graph, {.threads = 1}));
      changed |= solution.stats.edges_scanned != Value(Solve(graph)).stats.edges_scanned;
      ExpectCertified(graph, solution);
    }
    EXPECT_EQ(changed, variant.name != "whole" && !KeepsTheCount(variant.switches));
  }
}

struct GivingUp final : pd_u::Method {
  pd_u::Outcome Advance() override { return pd_u::Outcome::kGaveUp; }
  SubgraphSolution Result() override { return {}; }
};

// Either the same rounds go on, or new ones start on the edges that those gave back.
template <typename Capacity>
SubgraphSolution RoundsCutShort(Subgraph& part, Tally& tally, bool stay) {
  const pd_u::Starter rounds = [&](Tally& own) {
    return pd_u::StartRounds(part, std::make_unique<pd_u::Network<Capacity>>(part), own);
  };
  pd_u::Race race(part, tally);
  if (auto found = race.RunHeadStart(rounds, part.size())) return std::move(*found);
  if (!stay) race.RetireFavourite();
  const pd_u::Starter giving_up = [](Tally& /*own*/) { return std::make_unique<GivingUp>(); };
  race.Enter(stay ? giving_up : rounds);
  return race.TakeTurns();
}

TEST(Rounds, GoOnAfterAPauseAndGiveBackTheEdges) {
  for (const bool stay : {false, true}) {
    const auto solver = [stay](Subgraph& part, Tally& tally) {
      return part.weighted() ? RoundsCutShort<Weight>(part, tally, stay)
                             : RoundsCutShort<pd_u::Unit>(part, tally, stay);
    };
    ForEachSmallGraph([&](const Graph& graph, const SolveOptions& options) {
      ExpectCertified(graph, Value(SolveInParts(graph, Split::kBatches, solver, options)));
    });
  }
}

}  // namespace
}  // namespace eulerank::test
