// Hunts for graphs on which pd-u's counted work runs away: every shape, with every kind of weights,
// with and without a cap on levels, at two sizes ten times apart.
#include "base/random.h"
#include "eulerank/generate.h"
#include "eulerank/hierarchy.h"
#include "support/graphs.h"
#include "support/status.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

// The generated kinds, and three that are as long and thin as a graph can be.
std::vector<std::string_view> Shapes() {
  std::vector<std::string_view> shapes = GeneratorKinds();
  shapes.insert(shapes.end(), {"cycle", "cycle-with-shortcuts", "two-way-path"});
  return shapes;
}

Graph OfShape(std::string_view shape, Vertex size) {
  if (shape == "cycle") return Value(Generate({"ring", size, size}));
  std::vector<Edge> edges;
  if (shape == "cycle-with-shortcuts") {
    Random random(1);
    for (Vertex v = 0; v < size; ++v) {
      edges.push_back({v, (v + 1) % size});
      if (random.Chance(0.1)) edges.push_back({v, (v + 2 + random.Below(20)) % size});
    }
  } else if (shape == "two-way-path") {
    for (Vertex v = 0; v < size / 2; ++v) edges.insert(edges.end(), {{v, v + 1}, {v + 1, v}});
  } else {
    return Value(Generate({std::string(shape), size}));
  }
  return GraphOf(edges);
}

// Edges are numbered by their tails, so a weight that is the number increases along most paths.
Graph Weighted(const Graph& graph, std::string_view kind) {
  if (kind == "none") return graph;
  Random random(1);
  std::vector<Weight> weights(graph.edge_count(), 7);
  for (EdgeId e = 0; e < weights.size(); ++e) {
    if (kind == "uniform") weights[e] = 1 + random.Below(1000);
    if (kind == "heavy-tailed") weights[e] = 1'000'000 / (1 + random.Below(1'000'000));
    if (kind == "increasing") weights[e] = 1 + e;
  }
  return Value(Graph::FromWeightedEdges(graph.vertex_count(), graph.Edges(), weights));
}

double CountedWork(const Graph& graph, std::uint32_t cap) {
  const Hierarchy found = Value(Decompose(graph, {.threads = 1, .max_levels = cap}));
  EXPECT_TRUE(found.certified);
  return static_cast<double>(found.solution.stats.edges_scanned);
}

class Hunt : public testing::TestWithParam<std::string_view> {};

// Quadratic work would grow a hundredfold. Small graphs change with their size: a deep one has few
// cycles at first. So work that is still small for each edge may have grown by more.
TEST_P(Hunt, FindsNoRunawayWork) {
  const Vertex size = ShortOrLong(2'000, 100'000);
  const double small_work_for_each_edge = ShortOrLong(500, 1000);
  const Graph small = OfShape(GetParam(), size);
  const Graph large = OfShape(GetParam(), 10 * size);
  for (const char* weights : {"none", "uniform", "heavy-tailed", "increasing", "equal"}) {
    for (const std::uint32_t cap : {0, 4, 20}) {
      const double before = CountedWork(Weighted(small, weights), cap);
      const double after = CountedWork(Weighted(large, weights), cap);
      EXPECT_LE(after, std::max(25 * before, small_work_for_each_edge * large.edge_count()))
          << "weights: " << weights << ", cap: " << cap;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, Hunt, testing::ValuesIn(Shapes()), NameOfKind);

// The rounds alone take 20,000 for each edge of the cycle with increasing weights.
TEST(LongThinGraphs, TakeLittleWorkForEachEdgeWhateverTheWeights) {
  for (const char* shape : {"cycle", "cycle-with-shortcuts", "two-way-path"}) {
    for (const char* weights : {"uniform", "increasing"}) {
      const Graph graph = Weighted(OfShape(shape, 20'000), weights);
      EXPECT_LT(CountedWork(graph, 0), 600.0 * graph.edge_count()) << shape << ", " << weights;
    }
  }
}

// The rounds alone take over 16,000 for each edge.
TEST(LongChainsUnderACap, GoToTheSimplexOnceTheRoundsStall) {
  const Graph graph = Weighted(OfShape("ring", 10'000), "increasing");
  EXPECT_LT(CountedWork(graph, 100), 4000.0 * graph.edge_count());
}

}  // namespace
}  // namespace eulerank::test
