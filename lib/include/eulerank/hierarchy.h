// The hierarchy of a directed graph. Edges point from low ranks to high ones.
#pragma once

#include <cstdint>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "eulerank/graph.h"
#include "eulerank/solve.h"

namespace eulerank {

// One entry for each vertex.
using Ranking = std::vector<std::uint32_t>;

struct Hierarchy {
  Solution solution;
  std::uint64_t eulerian_vertices = 0;  // those with an Eulerian edge
  std::uint64_t eulerian_edges = 0;

  // The paper's: the longest path into the vertex in the DAG. It depends on which of the maximum
  // subgraphs was found.
  Ranking rank;

  // Of all rankings with the minimum agony, the one that puts every vertex as low as it can go. It
  // rises along every DAG edge, and by at most 1 along every Eulerian edge. It is the same for
  // every maximum subgraph, and empty for an approximate solution.
  Ranking agony_rank;

  // The subgraph is proven maximum. Never set for an approximate algorithm.
  bool certified = false;

  double rank_seconds = 0;
  double certify_seconds = 0;

  // Of agony_rank, and the least possible: the sum over all edges (u,v) of
  // weight * max(0, r(u) - r(v) + 1). Without weights or a cap on levels it is eulerian_edges.
  std::uint64_t agony = 0;

  // 1 - agony / the total weight: 1 for a DAG, and near 0 if there is next to no hierarchy, however
  // certified the optimum is. It is 0 without edges or a certificate.
  double score = 0;
};

// Solves, ranks and checks. Errors as for Solve() and Rank().
absl::StatusOr<Hierarchy> Decompose(const Graph& graph, const SolveOptions& options = {});

// Ranks and checks a solution; `threads` as in SolveOptions. FailedPrecondition: the subgraph is
// not balanced, the rest has a cycle, or a solution called exact is not maximum. The time is
// linear, plus one run of pd-u for an exact solution that has no potentials.
absl::StatusOr<Hierarchy> Rank(const Graph& graph, Solution solution, int threads = 0);

// The proof of optimality, in linear time and independent of the solvers. The agony of any ranking
// r, the sum over all edges (u,v) of max(0, r(u) - r(v) + 1), bounds the size of every Eulerian
// subgraph, so one that reaches it is maximum. FailedPrecondition says what does not hold.
absl::Status Certify(const Graph& graph, const EdgeSet& eulerian, const Ranking& agony_rank,
                     int threads = 0);

// The same for a solution that may keep parts of weights, or have a cap on levels.
absl::Status CertifySolution(const Graph& graph, const Solution& solution,
                             const Ranking& agony_rank, int threads = 0);

// The number of levels: the highest rank + 1, or 0 without vertices.
std::uint32_t LevelCount(const Ranking& ranking);

}  // namespace eulerank
