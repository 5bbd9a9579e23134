// Each of pd-u's methods alone, on graphs for which pd-u would choose another.
#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "solve/driver.h"
#include "solve/pd_u/insertion.h"
#include "solve/pd_u/rounds.h"
#include "solve/pd_u/simplex.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

// Rank() would mend wrong potentials by a second solve, so this checks that it kept the method's.
void ExpectCertified(const Graph& graph, std::uint32_t cap, const SubgraphSolver& method) {
  const SolveOptions options{.threads = 1, .max_levels = cap};
  Solution solution = Value(SolveInParts(graph, Split::kBatches, method, options));
  solution.exact = true;
  const Hierarchy found = Value(Rank(graph, solution, 1));
  EXPECT_EQ(found.solution.potentials, solution.potentials);
  EXPECT_EQ(found.agony_rank, Value(Decompose(graph, options)).agony_rank);
}

// Calls trial(graph, seed), also for some that are mostly chains.
template <typename Trial>
void ForEachSmallGraph(const Trial& trial) {
  for (std::uint64_t seed = 0; seed < ShortOrLong(500, 20'000); ++seed) {
    SCOPED_TRACE(seed);
    const bool has_chains = seed % 5 == 0;
    trial(has_chains ? Value(Generate({"ring", 10 + seed % 90, 0, seed})) : RandomGraph(seed, 60),
          seed);
    if (testing::Test::HasFailure()) return;
  }
}

Graph WithFewOrManyWeights(const Graph& graph, std::uint64_t seed) {
  return WithDrawnWeights(graph, seed, seed % 2 == 0 ? 3 : 1000);
}

// How often insertion gave up, left some excess, and solved the part alone.
using Endings = std::array<int, 3>;

template <typename Capacity>
SubgraphSolver InsertionThenRounds(double passes, Endings& endings) {
  return [passes, &endings](Subgraph& part, Tally& tally) {
    pd_u::Network<Capacity> network(part);
    const std::optional<pd_u::NearOrder> order = pd_u::FindNearOrder(part, 1, tally);
    if (order && pd_u::Insert(network, *order, passes, tally)) {
      ++endings[network.MeasureImbalance().amount > 0 ? 1 : 2];
    } else {
      ++endings[0];
      network.StartFrom(FilledArray<pd_u::Level>(part.vertex_count(), 0), tally);
    }
    pd_u::RunRounds(network, tally);
    return network.Result(part);
  };
}

TEST(Insertion, SolvesAnyGraphAloneGivenTheBudget) {
  Endings endings{};
  ForEachSmallGraph([&](const Graph& graph, std::uint64_t seed) {
    ExpectCertified(graph, 0, InsertionThenRounds<pd_u::Unit>(1e9, endings));
    ExpectCertified(WithFewOrManyWeights(graph, seed), 0,
                    InsertionThenRounds<Weight>(1e9, endings));
  });
  EXPECT_THAT(endings, testing::ElementsAre(0, 0, testing::Gt(500)));
}

TEST(Insertion, LeavesWhatTheRoundsCanFinishWhereverItStops) {
  Endings endings{};
  ForEachSmallGraph([&](const Graph& graph, std::uint64_t seed) {
    const auto passes = static_cast<double>(seed % 7);
    ExpectCertified(graph, 0, InsertionThenRounds<pd_u::Unit>(passes, endings));
    ExpectCertified(WithFewOrManyWeights(graph, seed), 0,
                    InsertionThenRounds<pd_u::NarrowWeight>(2 * passes, endings));
  });
  EXPECT_THAT(endings, testing::Each(testing::Gt(15)));
}

SubgraphSolution SimplexAlone(Subgraph& part, Tally& tally) {
  std::optional<SubgraphSolution> found =
      pd_u::SolveBySimplex(part, pd_u::Chains(part, tally), tally);
  return found ? std::move(*found) : throw std::runtime_error("the simplex gave up");
}

TEST(Simplex, SolvesAnyWeightedGraphWithAndWithoutACap) {
  ForEachSmallGraph([](const Graph& graph, std::uint64_t seed) {
    const Graph weighted = WithFewOrManyWeights(graph, seed);
    ExpectCertified(weighted, 0, SimplexAlone);
    ExpectCertified(weighted, 1 + seed % 9, SimplexAlone);
    ExpectCertified(WithDrawnWeights(graph, seed, kMaxTotalWeight / (1 + graph.edge_count())),
                    seed % 3, SimplexAlone);
  });
}

TEST(Rounds, GoOnAfterAPauseAndGiveBackTheEdges) {
  int pauses = 0;
  const auto with_a_pause = [&](Subgraph& part, Tally& tally) {
    pd_u::Network<Weight> network(part);
    const Array<Vertex> targets = std::move(part.targets);
    const Array<Weight> weights = std::move(part.weights);
    if (!pd_u::RunRounds(network, tally, 1)) ++pauses;
    network.RestoreEdges(part);
    EXPECT_TRUE(std::ranges::equal(part.targets, targets));
    EXPECT_TRUE(std::ranges::equal(part.weights, weights));
    pd_u::RunRounds(network, tally);
    return network.Result(part);
  };
  ForEachSmallGraph([&](const Graph& graph, std::uint64_t seed) {
    ExpectCertified(WithFewOrManyWeights(graph, seed), seed % 6, with_a_pause);
  });
  EXPECT_GT(pauses, 100);
}

}  // namespace
}  // namespace eulerank::test
