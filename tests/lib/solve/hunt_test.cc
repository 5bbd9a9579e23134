// Hunts for graphs on which pd-u takes much more counted work than its best method alone: every
// shape, with every kind of weights, with and without a cap on levels.
#include "ablation/variants.h"
#include "eulerank/hierarchy.h"
#include "lib/solve/shaped_graphs.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

// What docs/pd-u.md promises, for each edge.
constexpr double kAllowance = 300;
constexpr double kTimesTheBest = 4;

double WorkPerEdge(const Graph& graph, const Solution& solution) {
  return static_cast<double>(solution.stats.edges_scanned) / graph.edge_count();
}

double WorkOfPdU(const Graph& graph, std::uint32_t cap) {
  const Hierarchy found = Value(Decompose(graph, {.threads = 1, .max_levels = cap}));
  EXPECT_TRUE(found.certified);
  return WorkPerEdge(graph, found.solution);
}

// Of the best method alone, or `limit` if that is less.
double LeastWork(const Graph& graph, std::uint32_t cap, double limit) {
  for (const ablation::Variant& variant : ablation::kVariants) {
    std::stop_source stop;
    const auto stop_at_limit = [&](const Progress& progress) {
      if (static_cast<double>(progress.edges_scanned) > limit * graph.edge_count())
        stop.request_stop();
    };
    const SolveOptions options{
        .threads = 1, .stop = stop.get_token(), .progress = stop_at_limit, .max_levels = cap};
    if (!variant.switches.alone || !variant.Suits(graph, options)) continue;
    const absl::StatusOr<Solution> solution = variant.Solve(graph, options);
    if (solution.ok()) limit = std::min(limit, WorkPerEdge(graph, *solution));
  }
  return limit;
}

class Hunt : public testing::TestWithParam<std::string_view> {};

TEST_P(Hunt, FindsNoCaseFarBehindItsBestMethod) {
  const Graph shape = OfShape(GetParam(), ShortOrLong(6'000, 50'000));
  for (const char* weights : {"own", "uniform", "heavy-tailed", "increasing", "equal"}) {
    const Graph graph = Reweighted(shape, weights);
    for (const std::uint32_t cap : {0, 4, 20, 100}) {
      const double excused_by = (WorkOfPdU(graph, cap) - kAllowance) / kTimesTheBest;
      if (excused_by <= 0) continue;
      EXPECT_GE(LeastWork(graph, cap, excused_by), excused_by)
          << "weights: " << weights << ", cap: " << cap;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, Hunt, testing::ValuesIn(shapes::Names()), NameOfKind);

TEST(LoneVertices, DoNotUseUpTheHeadStartUnderACap) {
  const Graph graph = Value(Graph::FromWeightedEdges(10'000, {{0, 1}, {1, 2}, {2, 3}}, {1, 2, 3}));
  const double work = WorkOfPdU(graph, 3);
  EXPECT_LE(work, kAllowance + kTimesTheBest * LeastWork(graph, 3, work));
}

// The hunt would miss it if all methods slowed down. These are the best of 9d60b09, on graphs of
// this size or larger.
TEST(DeepShapes, KeepAMethodThatIsFast) {
  for (const auto& [shape, best] : {std::pair{"retention", 62},
                                    {"funnel", 722},
                                    {"layers", 410},
                                    {"history", 36},
                                    {"drift", 102},
                                    {"weighted-ladder", 577}}) {
    EXPECT_LT(WorkOfPdU(OfShape(shape, 15'000), 0), kAllowance + kTimesTheBest * best) << shape;
  }
}

}  // namespace
}  // namespace eulerank::test
