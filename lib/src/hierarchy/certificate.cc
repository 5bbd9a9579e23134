// Why the certificate is a proof: around a cycle the differences r(u) - r(v) cancel, so the terms
// r(u) - r(v) + 1 of its edges add up to its length. An Eulerian subgraph is a set of disjoint
// cycles, so no such subgraph has more edges than the agony of any ranking.
#include "hierarchy/certificate.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "base/arena.h"
#include "base/parallel.h"
#include "base/status_macros.h"

namespace eulerank {

absl::StatusOr<SubgraphSize> CheckBalanced(const Graph& graph, const EdgeSet& eulerian) {
  if (eulerian.size() != graph.edge_count()) {
    return absl::FailedPreconditionError(absl::StrCat(
        "the edge set has ", eulerian.size(), " entries for ", graph.edge_count(), " edges"));
  }
  // Each block of sources counts in-degrees in a row of its own; rows never outweigh the graph.
  const std::size_t n = graph.vertex_count();
  const std::size_t blocks = std::min(ThreadCount(), 1 + graph.edge_count() / (n + kLightGrain));
  std::vector<Array<EdgeId>> in_degree(blocks);
  Array<EdgeId> out_degree(n);
  std::atomic<std::size_t> next = 0;
  ParallelFor(blocks, 1, [&](std::size_t block) {
    Array<EdgeId> in(n);
    std::ranges::fill(in, 0);
    for (std::size_t begin = 0; (begin = next.fetch_add(kVertexGrain)) < n;) {
      for (Vertex u = begin; u < std::min(n, begin + kVertexGrain); ++u) {
        const std::uint8_t* kept = eulerian.data() + graph.first_edge(u);
        EdgeId out = 0;
        for (const Vertex v : graph.successors(u)) {
          const EdgeId one = *kept++ != 0;
          in[v] += one;
          out += one;
        }
        out_degree[u] = out;
      }
    }
    in_degree[block] = std::move(in);
  });

  const std::uint64_t unbalanced = ParallelSum(n, kLightGrain, [&](Vertex v) {
    EdgeId in = 0;
    for (const Array<EdgeId>& row : in_degree) in += row[v];
    return in != out_degree[v];
  });
  if (unbalanced > 0) {
    return absl::FailedPreconditionError(
        absl::StrCat("the subgraph is not Eulerian: in-degree and out-degree differ at ",
                     unbalanced, " vertices"));
  }
  return SubgraphSize{ParallelSum(n, 4 * kLightGrain, [&](Vertex v) { return out_degree[v] > 0; }),
                      ParallelSum(n, 4 * kLightGrain, [&](Vertex v) { return out_degree[v]; })};
}

absl::Status CheckAgony(const Graph& graph, const Ranking& ranking, std::uint64_t eulerian_edges) {
  if (ranking.size() != graph.vertex_count()) {
    return absl::FailedPreconditionError(absl::StrCat(
        "the ranking has ", ranking.size(), " entries for ", graph.vertex_count(), " vertices"));
  }
  const std::uint64_t agony = ParallelSum(graph.vertex_count(), kVertexGrain, [&](Vertex u) {
    const std::int64_t above = std::int64_t{ranking[u]} + 1;
    std::uint64_t sum = 0;
    for (const Vertex v : graph.successors(u)) sum += std::max<std::int64_t>(0, above - ranking[v]);
    return sum;
  });
  if (agony == eulerian_edges) return absl::OkStatus();
  return absl::FailedPreconditionError(
      absl::StrCat("the subgraph is not proven maximum: it has ", eulerian_edges,
                   " edges, but the agony of the ranking is ", agony));
}

absl::Status Certify(const Graph& graph, const EdgeSet& eulerian, const Ranking& agony_rank,
                     int threads) {
  return RunInArena(threads, [&]() -> absl::Status {
    ASSIGN_OR_RETURN(const SubgraphSize size, CheckBalanced(graph, eulerian));
    return CheckAgony(graph, agony_rank, size.edges);
  });
}

}  // namespace eulerank
