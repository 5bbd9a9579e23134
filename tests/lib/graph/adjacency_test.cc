#include "graph/adjacency.h"

#include "base/arena.h"
#include "base/random.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

using NeighbourLists = std::vector<std::vector<Vertex>>;

NeighbourLists ListsOf(const Adjacency& adjacency) {
  NeighbourLists lists;
  for (Vertex v = 0; v < adjacency.vertex_count(); ++v)
    lists.emplace_back(adjacency.Of(v).begin(), adjacency.Of(v).end());
  return lists;
}

void ExpectListsOfHalfTheEdges(Vertex n, EdgeId m) {
  Random random(1);
  std::vector<Edge> drawn(m);
  for (Edge& edge : drawn) {
    edge.source = random.Below(n);
    edge.target = (edge.source + 1 + random.Below(n - 1)) % n;
  }
  const Graph graph = Value(Graph::FromEdges(n, drawn, {.keep_repeats = true}));
  EdgeSet set;
  std::array out = {NeighbourLists(n), NeighbourLists(n)};  // of the edges outside, and inside
  NeighbourLists in(n);
  for (const auto [u, v] : graph.Edges()) {
    const bool is_member = random.Chance(0.5);
    set.push_back(is_member ? 7 : 0);
    out[is_member][u].push_back(v);
    if (is_member) in[v].push_back(u);
  }
  for (const int threads : {1, 3}) {
    const auto compare = [&] {
      EXPECT_TRUE(ListsOf(Successors(graph, set, false)) == out[0]);
      EXPECT_TRUE(ListsOf(Successors(graph, set, true)) == out[1]);
      EXPECT_TRUE(ListsOf(Transposed(Successors(graph, set, true))) == in);
      return absl::OkStatus();
    };
    EXPECT_TRUE(RunInArena(threads, compare).ok());
  }
}

// The work is cut up by powers of two, so the sizes lie on them and beside them.
TEST(AdjacencyOnThreads, ListsEachEdgeInOrderAtEitherEnd) {
  for (const auto& [n, m] : {std::pair{0, 0},
                             {5, 0},
                             {2, 1024},
                             {4095, 1023},
                             {4096, 2048},
                             {4097, 1025},
                             {1 << 15, 1 << 18}}) {
    SCOPED_TRACE(n);
    ExpectListsOfHalfTheEdges(n, m);
  }
}

}  // namespace
}  // namespace eulerank::test
