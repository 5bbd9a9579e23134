// Weights and caps on levels in experiments, and in the peers.
#include <set>

#include "base/random.h"
#include "bench/launch/run_command.h"
#include "eulerank/hierarchy.h"
#include "peers/peers.h"
#include "shapes/shapes.h"

namespace eulerank::test {
namespace {

// A quarter have no weights; the heaviest of the others nearly reach the limit.
Graph SmallWeightedGraph(Random& random) {
  const std::uint32_t n = 2 + random.Below(14);
  std::vector<Edge> edges(1 + random.Below(std::uint64_t{4} * n));
  for (Edge& edge : edges) edge = {random.Below(n), random.Below(n)};
  const std::array<std::uint64_t, 4> bounds = {0, 4, 1000, kMaxTotalWeight / edges.size()};
  const std::uint64_t bound = bounds.at(random.Below(bounds.size()));
  if (bound == 0) return Value(Graph::FromEdges(n, edges, {.keep_repeats = true, .threads = 1}));
  std::vector<Weight> weights(edges.size());
  for (Weight& weight : weights) weight = static_cast<Weight>(random.Next() % bound);
  return Value(Graph::FromWeightedEdges(n, edges, weights, 1));
}

TEST(WeightedPeers, AgreeWithPdUOnThousandsOfSmallGraphs) {
  if (!bench::PeersAvailable()) GTEST_SKIP() << "built without LEMON";
  for (std::uint64_t seed = 1; seed <= 3000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Graph graph = SmallWeightedGraph(random);
    const std::array<std::uint32_t, 8> caps = {0, 0, 0, 1, 2, 3, 4, kMaxVertices};
    const SolveOptions options{.threads = 1, .max_levels = caps.at(random.Below(caps.size()))};
    const Hierarchy ours = Value(Decompose(graph, options));
    for (std::size_t i = 0; i < 4; ++i) {
      const std::string_view peer = bench::kPeerNames.at((4 * seed + i) % bench::kPeerNames.size());
      const Hierarchy theirs =
          Value(Rank(graph, Value(bench::SolveWithPeer(peer, graph, options)), 1));
      ASSERT_TRUE(theirs.certified) << peer;
      ASSERT_EQ(theirs.agony, ours.agony) << peer;
      ASSERT_EQ(theirs.agony_rank, ours.agony_rank) << peer;
    }
  }
}

TEST_F(RunCommand, SaysInItsReportThatWeightsWereRounded) {
  const auto graph = scratch_.Write("g.txt", "a b 1e17\nb c 0.04\nc b 0.04\n");
  Configure("datasets: {file: g.txt, weighted: true}\nalgorithms: pd-u");
  ASSERT_EQ(Start().exit_status, 0);
  EXPECT_THAT(RunEulerank({"report", scratch_ / "out", "--table", "agony"}).out,
              HasSubstr("weights of g-weighted were rounded"));
  EXPECT_THAT(RunEulerank({"analyze", "levels", graph, "--weighted", "--each-k"}).out,
              testing::ContainsRegex("certified( |\n  )for( |\n  )the( |\n  )rounded"));
}

TEST_F(RunCommand, KeepsWeightedCappedAndPlainResultsApart) {
  scratch_.Write("g.csv", "from,to,weight\na,b,0.5\na,b,2\nb,a,0.25\nb,a,0.5\nb,c,4\n");
  Configure(
      "datasets: [g.csv, {file: g.csv, weighted: true}, {file: g.csv, count_repeats: true}, {file: "
      "g.csv, draw_weights: 7}]\n"
      "algorithms: pd-u\nanalyses: levels\nmax_levels: [none, 1]\n");
  ASSERT_EQ(Start().exit_status, 0);
  const bench::Records records = Stored();
  std::set<std::string> fingerprints;
  for (const auto& [cell, record] : records) fingerprints.insert(record.graph.fingerprint);
  EXPECT_EQ(fingerprints.size(), 8);
  const auto agony = [&](const char* name) {
    return records.at({name, "pd-u"}).counters.at("agony");
  };
  EXPECT_EQ(agony("g-1-levels"), 3);
  EXPECT_EQ(agony("g-weighted"), 1.5);
  EXPECT_EQ(agony("g-weighted-1-levels"), 7.25);
  EXPECT_EQ(agony("g-counts"), 4);
  EXPECT_TRUE(records.at({"g-weights7", "pd-u"}).synthetic);
  EXPECT_FALSE(records.at({"g-counts", "pd-u"}).synthetic);

  Configure("datasets: g.csv\nalgorithms: gr-u-r\nmax_levels: 2\n");
  EXPECT_THAT(Start().err, HasSubstr("gr-u-r takes neither weights nor a cap"));
}

TEST_F(RunCommand, KnowsWhichGeneratedShapesHaveWeights) {
  std::string config = "algorithms: pd-u\ndatasets:\n";
  for (const std::string_view name : shapes::Names())
    config += "- {generate: " + std::string(name) + ", edges: 1000, seed: 2}\n";
  Configure(config);
  ASSERT_EQ(Start().exit_status, 0);
  const bench::Records records = Stored();
  EXPECT_EQ(records.size(), shapes::Names().size());
  for (const auto& [cell, record] : records) {
    SCOPED_TRACE(cell.dataset);
    const Graph graph = Value(shapes::Draw({.kind = cell.dataset, .edges = 1000, .seed = 2}));
    EXPECT_TRUE(record.synthetic);
    EXPECT_TRUE(record.certified);
    EXPECT_EQ(record.weighted, graph.weighted());
    EXPECT_EQ(record.graph.edges, graph.edge_count());
  }
  EXPECT_NE(Value(shapes::Draw({.kind = "funnel", .edges = 1000, .seed = 1})).Edges(),
            Value(shapes::Draw({.kind = "funnel", .edges = 1000, .seed = 2})).Edges());
}

TEST_F(RunCommand, GivesACommandTheWeightsAndTheCap) {
  scratch_.Write("g.csv", "from,to,weight\na,b,0.5\nb,c,2\n");
  scratch_.Write("s.sh",
                 R"(cat "$1" >given; echo "$3" >>given; printf '0 1\n1 2 %s\n' "$4" >"$2")");
  Configure(R"(datasets: [{name: g, file: g.csv, weighted: true}]
max_levels: 2
algorithms: [right, over, short]
solvers:
- {name: right, command: "sh s.sh {graph} {out} {max_levels} 5"}
- {name: over, command: "sh s.sh {graph} {out} {max_levels} 21"}
- {name: short, command: "sh s.sh {graph} {out} {max_levels} 4"}
)");
  EXPECT_EQ(Start().exit_status, 1);
  EXPECT_EQ(FileContent(scratch_ / "given"), "# 3 2\n0 1 5\n1 2 20\n2\n");
  const bench::Records records = Stored();
  EXPECT_EQ(records.at({"g-2-levels", "right"}).counters.at("agony"), 0.5);
  EXPECT_THAT(records.at({"g-2-levels", "over"}).message, HasSubstr("past its weight of 20"));
  EXPECT_THAT(records.at({"g-2-levels", "short"}).message, HasSubstr("not the maximum"));
}

}  // namespace
}  // namespace eulerank::test
