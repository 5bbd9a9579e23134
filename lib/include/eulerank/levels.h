// The shape of a hierarchy, and who is at its top.
//
// Ranks tie heavily. Where an order is needed, vertices go by their standing: rank, then in-degree
// minus out-degree, then in-degree. Vertices equal in all three are treated alike. In a
// weighted graph, degrees are sums of weights.
//
// InvalidArgument, from any function here: a ranking, hierarchy or vertex is not of this graph.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

struct Level {
  std::uint64_t vertices = 0;
  double share = 0;              // of all vertices
  double mean_in_minus_out = 0;  // of their degrees
};

struct LevelProfile {
  std::vector<Level> levels;  // by rank

  // The sum over all edges (u,v) of weight * max(0, r(u) - r(v) + 1), or UINT64_MAX if that is
  // less. No ranking has less than agony_rank.
  std::uint64_t agony = 0;

  // 1 - agony / the total weight, which is |E| without weights. For agony_rank it is 1 on a DAG and
  // 0 on an Eulerian graph.
  double score = 1;
};

absl::StatusOr<LevelProfile> ProfileLevels(const Graph& graph, const Ranking& ranking);

// The paper's two controls: the longest path into each vertex, over the edges that run forward in a
// random order of the vertices, or once every strong component is contracted.
absl::StatusOr<Ranking> RandomDagRank(const Graph& graph, std::uint64_t seed);
absl::StatusOr<Ranking> ContractedRank(const Graph& graph);

// At most `count` vertices, highest standing first, and the least first among equals.
absl::StatusOr<std::vector<Vertex>> TopVertices(const Graph& graph, const Ranking& ranking,
                                                std::size_t count);

// The share of the `known` vertices (at least one) that stand in the top `fraction` of all. Equals
// that straddle the boundary count by the part of them that is inside.
absl::StatusOr<double> ShareInTop(const Graph& graph, const Ranking& ranking,
                                  absl::Span<const Vertex> known, double fraction);

// Whether the hierarchy's DAG has a path from v up to u. No two maximum subgraphs order a pair in
// opposite ways. It searches only above v and below u, and needs no preparation.
absl::StatusOr<bool> StrictlyHigher(const Graph& graph, const Hierarchy& hierarchy, Vertex u,
                                    Vertex v);

}  // namespace eulerank
