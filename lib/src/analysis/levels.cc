#include "eulerank/levels.h"

#include <algorithm>
#include <numeric>

#include "absl/container/flat_hash_set.h"
#include "absl/numeric/int128.h"
#include "analysis/order.h"
#include "base/arena.h"
#include "base/random.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "graph/weights.h"
#include "hierarchy/ranks.h"

namespace eulerank {
namespace {

std::vector<Vertex> VerticesInOrder(const Graph& graph) {
  std::vector<Vertex> vertices(graph.vertex_count());
  std::iota(vertices.begin(), vertices.end(), 0);
  return vertices;
}

absl::uint128 AgonyOfRanking(const Graph& graph, const Ranking& ranking) {
  absl::uint128 agony = 0;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
      const Vertex v = graph.target(e);
      if (ranking[u] >= ranking[v])
        agony += absl::uint128(graph.weight(e)) * (ranking[u] - ranking[v] + 1);
    }
  }
  return agony;
}

}  // namespace

absl::StatusOr<LevelProfile> ProfileLevels(const Graph& graph, const Ranking& ranking) {
  RETURN_IF_ERROR(CheckRankingFits(graph, ranking));
  if (std::ranges::any_of(ranking, [](std::uint32_t rank) { return rank >= kMaxVertices; })) {
    return absl::InvalidArgumentError("a rank is higher than any graph can have");
  }
  return RunInArena(1, [&]() -> absl::StatusOr<LevelProfile> {
    const absl::uint128 agony = AgonyOfRanking(graph, ranking);
    LevelProfile profile{.levels = std::vector<Level>(LevelCount(ranking)),
                         .agony = absl::Uint128Low64(std::min<absl::uint128>(agony, UINT64_MAX))};
    for (const Standing& standing : Standings(graph, ranking)) {
      ++profile.levels[standing.rank].vertices;
      profile.levels[standing.rank].mean_in_minus_out += static_cast<double>(standing.in_minus_out);
    }
    for (Level& level : profile.levels) {
      level.share = static_cast<double>(level.vertices) / graph.vertex_count();
      if (level.vertices > 0) level.mean_in_minus_out /= static_cast<double>(level.vertices);
    }
    if (profile.agony > 0)
      profile.score -= static_cast<double>(agony) / static_cast<double>(TotalWeight(graph));
    return profile;
  });
}

absl::StatusOr<Ranking> RandomDagRank(const Graph& graph, std::uint64_t seed) {
  return RunInArena(1, [&] {
    std::vector<Vertex> place = VerticesInOrder(graph);
    Random(seed).Shuffle(place);
    EdgeSet backward;
    backward.reserve(graph.edge_count());
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      for (const Vertex v : graph.successors(u)) backward.push_back(place[u] > place[v]);
    }
    return DagRank(Successors(graph, backward, /*inside=*/false));
  });
}

absl::StatusOr<Ranking> ContractedRank(const Graph& graph) {
  return RunInArena(1, [&]() -> absl::StatusOr<Ranking> {
    const Array<Vertex> component = StrongComponents(graph);
    std::vector<Edge> edges = graph.Edges();
    for (Edge& edge : edges) edge = {component[edge.source], component[edge.target]};
    ASSIGN_OR_RETURN(const Graph dag,
                     Graph::FromEdges(graph.vertex_count(), edges, {.threads = 1}));
    ASSIGN_OR_RETURN(Ranking rank,
                     DagRank(Successors(dag, EdgeSet(dag.edge_count(), 0), /*inside=*/false)));
    for (Vertex v = 0; v < graph.vertex_count(); ++v) rank[v] = rank[component[v]];
    return rank;
  });
}

absl::StatusOr<std::vector<Vertex>> TopVertices(const Graph& graph, const Ranking& ranking,
                                                std::size_t count) {
  RETURN_IF_ERROR(CheckRankingFits(graph, ranking));
  return RunInArena(1, [&]() -> absl::StatusOr<std::vector<Vertex>> {
    // Only a vertex with one of the highest ranks can be among them.
    Ranking highest(std::min(count, ranking.size()));
    if (highest.empty()) return std::vector<Vertex>();
    std::ranges::partial_sort_copy(ranking, highest, std::greater());
    std::vector<Vertex> vertices;
    for (Vertex v = 0; v < ranking.size(); ++v) {
      if (ranking[v] >= highest.back()) vertices.push_back(v);
    }
    const std::vector<Standing> standing = Standings(graph, ranking, highest.back());
    std::vector<Vertex> places(vertices.size());
    std::iota(places.begin(), places.end(), 0);
    std::vector<Vertex> top(highest.size());
    std::ranges::partial_sort_copy(places, top, [&](Vertex a, Vertex b) {
      return standing[a] == standing[b] ? a < b : standing[a] > standing[b];
    });
    for (Vertex& place : top) place = vertices[place];
    return top;
  });
}

absl::StatusOr<double> ShareInTop(const Graph& graph, const Ranking& ranking,
                                  absl::Span<const Vertex> known, double fraction) {
  RETURN_IF_ERROR(CheckRankingFits(graph, ranking));
  RETURN_IF_ERROR(CheckVerticesExist(graph.vertex_count(), known));
  if (known.empty()) return absl::InvalidArgumentError("there are no known vertices");
  const bool is_fraction = fraction >= 0 && fraction <= 1;
  if (!is_fraction) return absl::InvalidArgumentError("the top fraction must be from 0 to 1");
  return RunInArena(1, [&]() -> absl::StatusOr<double> {
    const std::vector<Places> places = PlacesAmong(Standings(graph, ranking));
    const absl::flat_hash_set<Vertex> is_known(known.begin(), known.end());
    double inside = 0;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (!is_known.contains(v)) continue;
      const auto [below, equal] = places[v];
      const auto above = static_cast<double>(graph.vertex_count() - below - equal);
      const double room = fraction * graph.vertex_count() - above;
      inside += std::clamp(room / static_cast<double>(equal), 0.0, 1.0);
    }
    return inside / static_cast<double>(is_known.size());
  });
}

absl::StatusOr<bool> StrictlyHigher(const Graph& graph, const Hierarchy& hierarchy, Vertex u,
                                    Vertex v) {
  RETURN_IF_ERROR(CheckHierarchyFits(graph, hierarchy));
  RETURN_IF_ERROR(CheckVerticesExist(graph.vertex_count(), {u, v}));
  const Ranking& rank = hierarchy.rank;
  if (rank[u] <= rank[v]) return false;
  absl::flat_hash_set<Vertex> seen;
  std::vector<Vertex> stack = {v};
  while (!stack.empty()) {
    const Vertex from = stack.back();
    stack.pop_back();
    for (EdgeId e = graph.first_edge(from); e < graph.end_edge(from); ++e) {
      if (LeftWeight(graph, hierarchy.solution, e) == 0) continue;
      const Vertex to = graph.target(e);
      if (to == u) return true;
      if (rank[to] < rank[u] && seen.insert(to).second) stack.push_back(to);
    }
  }
  return false;
}

}  // namespace eulerank
