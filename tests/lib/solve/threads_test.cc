// The same answer on any number of threads, on graphs large enough to be shared among them.
#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

#ifdef __SANITIZE_THREAD__
constexpr std::uint64_t kEdges = 200'000;  // still shared, and the sanitizer is very slow
#else
constexpr std::uint64_t kEdges = 400'000;
#endif

void ExpectTheSameOnAnyThreads(const Graph& graph, Algorithm algorithm) {
  const Hierarchy alone = Value(Decompose(graph, {algorithm, 1}));
  for (const int threads : ThreadCounts()) {
    const Hierarchy shared = Value(Decompose(graph, {algorithm, threads}));
    EXPECT_TRUE(shared.solution.eulerian == alone.solution.eulerian) << threads << " threads";
    EXPECT_TRUE(shared.rank == alone.rank);
    EXPECT_TRUE(shared.agony_rank == alone.agony_rank);
    EXPECT_EQ(shared.solution.stats.edges_scanned, alone.solution.stats.edges_scanned);
    EXPECT_EQ(shared.solution.stats.iterations, alone.solution.stats.iterations);
  }
}

class PdUOnThreads : public testing::TestWithParam<std::string_view> {};

TEST_P(PdUOnThreads, GivesTheSameBytes) {
  ExpectTheSameOnAnyThreads(Value(Generate({std::string(GetParam()), kEdges})), Algorithm::kPdU);
}

INSTANTIATE_TEST_SUITE_P(, PdUOnThreads, testing::ValuesIn(GeneratorKinds()), NameOfKind);

TEST(PaperAlgorithmsOnThreads, GiveTheSameEdgesAndCounters) {
  const Graph graph = Value(Generate({"components", 15'000, 10'000}));
  for (const Algorithm algorithm : Algorithms()) ExpectTheSameOnAnyThreads(graph, algorithm);
}

}  // namespace
}  // namespace eulerank::test
