#include "eulerank/cut.h"

#include <gmock/gmock.h>

#include <algorithm>

#include "analysis/cut/chains.h"
#include "analysis/cut/landmarks.h"
#include "analysis/cut/ordered_dag.h"
#include "analysis/cut/sort_by_position.h"
#include "analysis/cut/sweeper.h"
#include "eulerank/generate.h"
#include "graphs.h"
#include "support/graphs.h"
#include "support/trials.h"

namespace eulerank::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

bool Reaches(const Graph& graph, const EdgeSet& is_cut, Vertex from, Vertex to) {
  std::vector<bool> seen(graph.vertex_count());
  for (std::vector<Vertex> stack = {from}; !stack.empty();) {
    const Vertex u = stack.back();
    stack.pop_back();
    if (u == to) return true;
    if (seen[u]) continue;
    seen[u] = true;
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
      if (is_cut[e] == 0) stack.push_back(graph.target(e));
    }
  }
  return false;
}

// An edge closes a cycle with the rest if and only if it is cut.
void ExpectAcyclicAndMinimal(const Graph& graph, const Cut& cut) {
  EdgeSet is_cut(graph.edge_count());
  Weight weight = 0;
  for (const EdgeId e : cut.edges) {
    is_cut[e] = 1;
    weight += graph.weight(e);
  }
  EXPECT_EQ(cut.weight, weight);
  const std::vector<Edge> edges = graph.Edges();
  for (EdgeId e = 0; e < edges.size(); ++e)
    ASSERT_EQ(Reaches(graph, is_cut, edges[e].target, edges[e].source), is_cut[e] != 0);
}

// Over all orders of the vertices in which the kept edges point forward; -1 if there is none.
Weight LeastCut(const Graph& graph, const std::vector<Edge>& keep) {
  const std::vector<Edge> edges = graph.Edges();
  Weight least = -1;
  std::vector<Vertex> place = Identity(graph.vertex_count());
  const auto points_back = [&](Edge edge) { return place[edge.source] > place[edge.target]; };
  for (bool more = true; more; more = std::next_permutation(place.begin(), place.end())) {
    if (std::ranges::any_of(keep, points_back)) continue;
    Weight weight = 0;
    for (EdgeId e = 0; e < edges.size(); ++e) weight += points_back(edges[e]) ? graph.weight(e) : 0;
    if (least < 0 || weight < least) least = weight;
  }
  return least;
}

// All on one level. The graph must have no parallel edges.
cut::Component ComponentOf(const Graph& graph) {
  cut::Component component{.members = Identity(graph.vertex_count()),
                           .levels = Ranking(graph.vertex_count())};
  for (const Edge edge : graph.Edges()) {
    component.costs.push_back(graph.weight(component.edges.size()));
    component.edges.push_back(edge);
  }
  return component;
}

// A circle of vertices in a random order, each with an edge to the next `reach`.
Graph ShuffledCircle(Vertex count, Vertex reach) {
  std::vector<Vertex> order = Identity(count);
  Random(1).Shuffle(order);
  std::vector<Edge> edges;
  for (Vertex i = 0; i < count; ++i) {
    for (Vertex step = 1; step <= reach; ++step)
      edges.push_back({order[i], order[(i + step) % count]});
  }
  return GraphOf(edges);
}

cut::Positions ShuffledPositions(Vertex count, Random& random) {
  cut::Positions positions(count);
  for (std::int64_t& position : positions) position = random.Below(cut::kSpacing);
  cut::Respace(positions);
  return positions;
}

EdgeSet MissingFrom(const cut::OrderedDag& dag, const Graph& graph) {
  EdgeSet missing(graph.edge_count());
  for (EdgeId e = 0; e < graph.edge_count(); ++e) missing[e] = !dag.Has(e);
  return missing;
}

TEST(Cut, TheLeastCutLiesBetweenTheBoundAndTheCutWhateverIsKept) {
  int refused = 0;
  int unproven = 0;
  for (std::uint64_t seed = 0; seed < ShortOrLong(150, 5000); ++seed) {
    SCOPED_TRACE(seed);
    Graph graph = RandomGraph(seed, 6);
    if (seed % 3 == 0) graph = WithDrawnWeights(graph, seed, 9);
    Random random(seed);
    std::vector<Edge> keep = graph.Edges();
    std::erase_if(keep, [&](Edge) { return seed % 2 == 0 || random.Chance(0.8); });
    const Weight least = LeastCut(graph, keep);
    const absl::StatusOr<Cut> cut = CutCycles(graph, {.keep = keep, .threads = 1});
    if (least < 0) {
      EXPECT_THAT(MessageOf(cut), HasSubstr("close a cycle"));
      ++refused;
      continue;
    }
    ExpectAcyclicAndMinimal(graph, Value(cut));
    EXPECT_LE(cut->lower_bound, least);
    EXPECT_GE(cut->weight, least);
    for (const EdgeId e : cut->edges)
      EXPECT_THAT(keep, testing::Not(testing::Contains(graph.Edges()[e])));
    unproven += !cut->is_minimum();
  }
  EXPECT_GT(refused, 0);
  EXPECT_LT(unproven, ShortOrLong(15, 500));
}

TEST(Cut, IsNotCalledMinimumWhereNoPackingOfCyclesProvesIt) {
  // Paley's tournament: its 55 edges hold at most 18 cycles that share none, and its least cut
  // has 20.
  std::vector<Edge> edges;
  for (Vertex v = 0; v < 11; ++v) {
    for (const Vertex step : {1, 3, 4, 5, 9}) edges.push_back({v, (v + step) % 11});
  }
  const Cut cut = Value(CutCycles(GraphOf(edges)));
  EXPECT_EQ(cut.weight, 20);
  EXPECT_LE(cut.lower_bound, 18);
  EXPECT_FALSE(cut.is_minimum());
}

TEST(Cut, IsTheSameOnThreads) {
  for (const char* kind : {"components", "social", "ladder", "ring"}) {
    SCOPED_TRACE(kind);
    const Graph graph = Value(Generate({kind, 1000}));
    const Cut one = Value(CutCycles(graph, {.threads = 1}));
    ExpectAcyclicAndMinimal(graph, one);
    const Cut three = Value(CutCycles(graph, {.threads = 3}));
    EXPECT_EQ(three.edges, one.edges);
    EXPECT_EQ(three.lower_bound, one.lower_bound);
  }
}

TEST(Cut, AKeptEdgeOutweighsTheHeaviestThatAGraphCanHave) {
  const Graph graph =
      Value(Graph::FromWeightedEdges(2, {{0, 1}, {1, 0}}, {1, kMaxTotalWeight - 1}));
  const Cut cut = Value(CutCycles(graph, {.keep = {{0, 1}}}));
  EXPECT_THAT(cut.edges, ElementsAre(1));
  EXPECT_EQ(cut.lower_bound, kMaxTotalWeight - 1);
}

TEST(Cut, OfAGraphWithoutCyclesIsEmpty) {
  for (const Graph& graph : {Graph(), GraphOf({{0, 1}, {1, 2}, {0, 2}})}) {
    const Cut cut = Value(CutCycles(graph));
    EXPECT_THAT(cut.edges, IsEmpty());
    EXPECT_TRUE(cut.is_minimum());
  }
}

TEST(Cut, SaysWhyEdgesCannotBeKept) {
  const Graph graph = GraphOf({{0, 1}, {1, 2}, {2, 3}, {3, 1}});
  const auto refusal = [&](const std::vector<Edge>& keep) {
    return MessageOf(CutCycles(graph, {.keep = keep}));
  };
  EXPECT_THAT(refusal(graph.Edges()), HasSubstr("1 -> 2 -> 3 -> 1"));
  EXPECT_THAT(refusal({{1, 0}}), HasSubstr("1 -> 0 is not in the graph, but its reverse is"));
  EXPECT_THAT(refusal({{1, 1}}), HasSubstr("a cycle by itself"));
  EXPECT_THAT(refusal({{1, 4}}), HasSubstr("no vertex 4"));
}

TEST(Cut, CanBeStopped) {
  std::stop_source stop;  // NOLINT(misc-const-correctness): request_stop() is not const everywhere
  stop.request_stop();
  EXPECT_TRUE(absl::IsCancelled(CutCycles(PaperExample(), {.stop = stop.get_token()}).status()));
}

TEST(Chains, OfAPlainCycleLeaveTwoEdgesWithTheCheapestAmongThem) {
  const Graph graph = WithDrawnWeights(ShuffledCircle(1000, 1), 1, 1'000'000);
  const cut::Component whole = ComponentOf(graph);
  EXPECT_EQ(cut::ShortenChains(whole).component.edges.size(), 2);
  const Cut cut = Value(CutCycles(graph));
  EXPECT_EQ(cut.weight, std::ranges::min(whole.costs));
  EXPECT_TRUE(cut.is_minimum());
}

TEST(Chains, SideBySideAreEachCut) {
  // Three ways from 0 to 1, of one, two and three edges, and a costly one back.
  const Graph graph = Value(Graph::FromWeightedEdges(
      5, {{0, 1}, {0, 2}, {0, 3}, {1, 0}, {2, 1}, {3, 4}, {4, 1}}, {1, 2, 9, 99, 9, 9, 3}));
  const Cut cut = Value(CutCycles(graph));
  EXPECT_THAT(cut.edges, ElementsAre(0, 1, 6));
  EXPECT_TRUE(cut.is_minimum());
}

// A random order would have half of the edges point back.
TEST(PositionsByLevel, RunAlongAPath) {
  const cut::Component component = ComponentOf(ShuffledCircle(1000, 1));
  EXPECT_EQ(cut::CostOf(component, cut::PositionsByLevel(component, cut::Links(component))), 1);
}

TEST(PositionSorter, KeepsTheOrderOfEqualsHoweverUnevenlyTheyLie) {
  struct Item {
    std::int64_t position;
    int number;
    bool operator==(const Item&) const = default;
  };
  Random random(1);
  cut::PositionSorter<Item> sorter;
  for (const int count : {0, 1, 8, 9, 100, 5000}) {
    std::vector<Item> items(count);
    for (int i = 0; i < count; ++i)
      items[i] = {static_cast<std::int64_t>(random.Next()) >> (3 + random.Below(60)), i};
    std::vector<Item> expected = items;
    std::ranges::stable_sort(expected, {}, &Item::position);
    sorter.Sort(absl::MakeSpan(items));
    EXPECT_EQ(items, expected);
  }
}

// No other has moved since.
TEST(Sweeper, LeavesTheLastVertexInItsCheapestPlace) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph =
        WithDrawnWeights(Value(Generate({.kind = "social", .edges = 300, .seed = seed})), seed, 3);
    const cut::Component component = ComponentOf(graph);
    Random random(seed);
    cut::Positions positions = ShuffledPositions(graph.vertex_count(), random);
    cut::Sweeper(component, cut::Links(component))
        .Sweep(seed % 2 == 0 ? cut::Ties::kAtRandom : cut::Ties::kByLevels, random, positions);
    const Weight cost = cut::CostOf(component, positions);
    for (Vertex place = 0; place <= graph.vertex_count(); ++place) {
      positions.back() = place * cut::kSpacing - 1;
      ASSERT_GE(cut::CostOf(component, positions), cost);
    }
  }
}

TEST(Landmarks, LieOnlyOnPathsThatExistAndOnEveryLongStretchOfOne) {
  constexpr Vertex kCount = 1000;  // more than there are landmarks
  const Graph graph = ShuffledCircle(kCount, 1);
  const cut::Component component = ComponentOf(graph);
  const cut::Links links(component);
  const cut::OrderedDag dag(component, links, cut::PositionsByLevel(component, links));
  const cut::Landmarks landmarks(links, dag);
  const auto order = cut::InOrder(dag.positions());
  constexpr Vertex kTwoStretches = 8;
  for (Vertex i = 0; i + kTwoStretches < kCount; ++i) {
    ASSERT_TRUE(landmarks.LieBetween(order[i], order[i + kTwoStretches]));
    ASSERT_FALSE(landmarks.LieBetween(order[i + 1], order[i]));
  }
}

TEST(OrderedDag, TakesAnEdgeUnlessItClosesACycleAndStaysInOrder) {
  for (const char* kind : {"social", "ring", "grid", "ladder"}) {
    SCOPED_TRACE(kind);
    const Graph graph = Value(Generate({kind, 600}));
    const cut::Component component = ComponentOf(graph);
    const cut::Links links(component);
    Random random(1);
    cut::OrderedDag dag(component, links, ShuffledPositions(graph.vertex_count(), random));
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      if (dag.Has(e)) continue;
      const auto [source, target] = component.edges[e];
      const bool closes = Reaches(graph, MissingFrom(dag, graph), target, source);
      ASSERT_EQ(dag.Add(e).empty(), !closes);
    }
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      const auto [source, target] = component.edges[e];
      ASSERT_EQ(dag.positions()[source] < dag.positions()[target], dag.Has(e));
    }
  }
}

// Each vertex goes between the hub and the one before it, which halves the room every time.
TEST(OrderedDag, MakesRoomWhenItRunsOut) {
  constexpr Vertex kCount = 100;
  cut::Component component{.members = Identity(kCount + 1)};
  cut::Positions positions;
  for (Vertex v = 0; v < kCount; ++v) {
    if (v > 0) component.edges.push_back({v, v - 1});
    positions.push_back((kCount - v) * cut::kSpacing);
  }
  for (Vertex v = 0; v < kCount; ++v) component.edges.push_back({kCount, v});
  positions.push_back((kCount + 1) * cut::kSpacing);
  component.costs.resize(component.edges.size(), 1);
  const cut::Links links(component);
  cut::OrderedDag dag(component, links, positions);
  for (EdgeId e = 0; e < component.edges.size(); ++e) EXPECT_THAT(dag.Add(e), IsEmpty());
  for (const auto [u, v] : component.edges) EXPECT_LT(dag.positions()[u], dag.positions()[v]);
}

TEST(CutCycles, LeavesOutWhatIsIgnoredEvenIfItIsToBeKept) {
  const Graph graph = Value(Graph::FromEdges(
      4, {{0, 1}, {0, 1}, {1, 0}, {1, 2}, {2, 3}, {3, 1}, {2, 2}, {3, 3}}, {.keep_repeats = true}));
  const Cut cut = Value(CutCycles(graph, {.keep = {{0, 1}, {1, 0}, {1, 2}, {2, 3}},
                                          .ignore = {{0, 1}, {9, 0}, {2, 2}, {0, 0}, {0, 1}}}));
  EXPECT_THAT(cut.edges, ElementsAre(5));
  EXPECT_THAT(cut.ignored, ElementsAre(0, 1));
  EXPECT_THAT(cut.gone, ElementsAre(1, 3));
  EXPECT_THAT(cut.self_loops, ElementsAre(3));
  EXPECT_THAT(Value(CyclesOfCut(graph, cut)), ElementsAre(ElementsAre(3, 1, 2)));
  EXPECT_FALSE(Value(CutCycles(graph, {.ignore = {{1, 0}, {3, 1}, {2, 2}}})).is_empty());
  EXPECT_TRUE(Value(CutCycles(graph, {.ignore = {{1, 0}, {3, 1}, {2, 2}, {3, 3}}})).is_empty());
}

TEST(CyclesOfCut, AreTheSameOnAnyThreadsAndCanBeFewer) {
  const Graph graph = Value(Generate({"social", 20'000}));
  const Cut cut = Value(CutCycles(graph));
  const auto cycles = Value(CyclesOfCut(graph, cut, {.threads = 1}));
  ASSERT_GT(cycles.size(), 1000);
  EXPECT_EQ(cycles, Value(CyclesOfCut(graph, cut, {.threads = 3})));
  EXPECT_THAT(Value(CyclesOfCut(graph, cut, {}, 2)), ElementsAre(cycles[0], cycles[1]));
}

TEST(CyclesOfCut, StopsAndRefusesAnotherGraphsCut) {
  const Graph graph = GraphOf({{0, 1}, {1, 0}, {1, 2}});
  for (const std::vector<EdgeId>& edges : {std::vector<EdgeId>{3}, {2}, {1, 2}})
    EXPECT_TRUE(absl::IsInvalidArgument(CyclesOfCut(graph, {edges}).status()));
  std::stop_source source;
  source.request_stop();
  EXPECT_TRUE(absl::IsCancelled(CyclesOfCut(graph, {{1}}, {.stop = source.get_token()}).status()));
}

}  // namespace
}  // namespace eulerank::test
