// Why the certificate is a proof. Let each edge keep f <= its weight. The agony of a ranking r is
// at least the sum of f * (r(u) - r(v) + 1), which is the total kept, less the sum over vertices of
// r(v) * (in - out). That sum is 0 if the subgraph is balanced, and with ranks below k it is at
// most (k - 1) times the surplus of in over out. A ranking that reaches this bound proves both
// optimal.
#include "hierarchy/certificate.h"

#include <algorithm>
#include <mutex>

#include "absl/numeric/int128.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/arena.h"
#include "base/counted.h"
#include "base/parallel.h"
#include "base/status_macros.h"

namespace eulerank {
namespace {

absl::Status CheckLength(const char* list, std::size_t length, std::size_t wanted, const char* of) {
  if (length == wanted) return absl::OkStatus();
  return absl::FailedPreconditionError(
      absl::StrCat(list, " has ", length, " entries for ", wanted, " ", of));
}

// The amount kept on the edges into and out of each vertex.
template <typename Amount>
struct Degrees {
  Array<Amount> in;
  Array<Amount> out;
};

// Each block of sources counts in-degrees in a row of its own; rows never outweigh the graph.
template <typename Amount, typename Kept>
Degrees<Amount> KeptDegrees(const Graph& graph, const Kept& kept) {
  const std::size_t n = graph.vertex_count();
  const std::size_t blocks = std::min(ThreadCount(), 1 + graph.edge_count() / (n + kLightGrain));
  std::vector<Array<Amount>> rows(blocks);
  Array<Amount> out_degree(n);
  std::atomic<std::size_t> next = 0;
  ParallelFor(blocks, 1, [&](std::size_t block) {
    Array<Amount> in(n);
    std::ranges::fill(in, 0);
    for (std::size_t begin = 0; (begin = next.fetch_add(kVertexGrain)) < n;) {
      for (Vertex u = begin; u < std::min(n, begin + kVertexGrain); ++u) {
        EdgeId e = graph.first_edge(u);
        Amount out = 0;
        for (const Vertex v : graph.successors(u)) {
          const Amount amount = kept(e++);
          in[v] += amount;
          out += amount;
        }
        out_degree[u] = out;
      }
    }
    rows[block] = std::move(in);
  });
  for (std::size_t row = 1; row < blocks; ++row) {
    ParallelFor(n, 4 * kLightGrain, [&](Vertex v) { rows[0][v] += rows[row][v]; });
  }
  return {std::move(rows[0]), std::move(out_degree)};
}

// Leaves `edges` to the caller.
template <typename Amount>
absl::StatusOr<SubgraphSize> CheckDegrees(const Degrees<Amount>& degrees,
                                          std::uint32_t max_levels) {
  const auto sum = [&](auto term) {
    return ParallelSum(degrees.in.size(), 4 * kLightGrain,
                       [&](Vertex v) { return term(degrees.in[v], degrees.out[v]); });
  };
  SubgraphSize size{.vertices = sum([](Amount in, Amount out) { return (in | out) != 0; }),
                    .least_agony = sum([](Amount /*in*/, Amount out) { return out; })};
  const std::uint64_t unbalanced = sum(std::not_equal_to());
  if (unbalanced == 0) return size;
  if (max_levels == 0) {
    return absl::FailedPreconditionError(
        absl::StrCat("the subgraph is not Eulerian: in-degree and out-degree differ at ",
                     unbalanced, " vertices"));
  }
  absl::uint128 charge = 0;
  for (Vertex v = 0; v < degrees.in.size(); ++v) {
    if (degrees.in[v] <= degrees.out[v]) continue;
    charge += absl::uint128(degrees.in[v] - degrees.out[v]) * (max_levels - 1);
    size.path_ends.push_back(v);
  }
  if (charge > size.least_agony) {
    return absl::FailedPreconditionError(
        absl::StrCat("the subgraph gives no lower bound for ", max_levels,
                     " levels. Was it solved with the same cap on levels?"));
  }
  size.least_agony -= absl::Uint128Low64(charge);
  return size;
}

absl::StatusOr<SubgraphSize> CheckWholeEdges(const Graph& graph, const EdgeSet& eulerian,
                                             std::uint32_t max_levels) {
  RETURN_IF_ERROR(CheckLength("the edge set", eulerian.size(), graph.edge_count(), "edges"));
  const auto is_kept = [kept = eulerian.data()](EdgeId e) { return kept[e] != 0; };
  const auto kept_weight = [&](EdgeId e) { return is_kept(e) ? graph.weight(e) : 0; };
  ASSIGN_OR_RETURN(SubgraphSize size,
                   graph.weighted()
                       ? CheckDegrees(KeptDegrees<Weight>(graph, kept_weight), max_levels)
                       : CheckDegrees(KeptDegrees<EdgeId>(graph, is_kept), max_levels));
  size.edges = graph.weighted() || !size.path_ends.empty()
                   ? ParallelSum(eulerian.size(), 4 * kLightGrain, is_kept)
                   : size.least_agony;
  return size;
}

// In 128 bits, since a ranking that is not ours may have any agony.
absl::uint128 Agony(const Graph& graph, const Ranking& ranking) {
  const auto fall = [&](Vertex u, Vertex v) {
    return std::max<std::int64_t>(0, std::int64_t{ranking[u]} + 1 - ranking[v]);
  };
  if (!graph.weighted()) {
    return ParallelSum(graph.vertex_count(), kVertexGrain, [&](Vertex u) {
      std::uint64_t sum = 0;
      for (const Vertex v : graph.successors(u)) sum += fall(u, v);
      return sum;
    });
  }
  absl::uint128 agony = 0;
  std::mutex mutex;
  ParallelRanges(graph.vertex_count(), kVertexGrain, [&](Vertex begin, Vertex end) {
    absl::uint128 sum = 0;
    for (Vertex u = begin; u < end; ++u) {
      for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e) {
        sum += absl::uint128(graph.weight(e)) * fall(u, graph.target(e));
      }
    }
    const std::scoped_lock lock(mutex);
    agony += sum;
  });
  return agony;
}

}  // namespace

absl::StatusOr<SubgraphSize> CheckBalanced(const Graph& graph, const EdgeSet& eulerian) {
  return CheckWholeEdges(graph, eulerian, 0);
}

absl::StatusOr<SubgraphSize> CheckSubgraph(const Graph& graph, const Solution& solution) {
  const std::vector<Weight>& kept = solution.kept_weight;
  if (kept.empty()) return CheckWholeEdges(graph, solution.eulerian, solution.max_levels);
  RETURN_IF_ERROR(
      CheckLength("the edge set", solution.eulerian.size(), graph.edge_count(), "edges"));
  RETURN_IF_ERROR(
      CheckLength("the list of kept weights", kept.size(), graph.edge_count(), "edges"));
  EdgeId wrong = graph.edge_count();  // the first
  ParallelFor(kept.size(), 4 * kLightGrain, [&](EdgeId e) {
    if (kept[e] < 0 || kept[e] > graph.weight(e) || (kept[e] > 0) != (solution.eulerian[e] != 0))
      AtomicMin(wrong, e);
  });
  if (wrong < graph.edge_count()) {
    return absl::FailedPreconditionError(absl::StrCat(
        "edge ", wrong, " is ", solution.eulerian[wrong] != 0 ? "in" : "outside",
        " the subgraph, and cannot keep ", kept[wrong], " of its weight ", graph.weight(wrong)));
  }
  ASSIGN_OR_RETURN(SubgraphSize size,
                   CheckDegrees(KeptDegrees<Weight>(graph, [&](EdgeId e) { return kept[e]; }),
                                solution.max_levels));
  size.edges = ParallelSum(kept.size(), 4 * kLightGrain, [&](EdgeId e) { return kept[e] > 0; });
  return size;
}

absl::Status CheckAgony(const Graph& graph, const Ranking& ranking, std::uint64_t least_agony,
                        std::uint32_t max_levels) {
  RETURN_IF_ERROR(CheckLength("the ranking", ranking.size(), graph.vertex_count(), "vertices"));
  if (max_levels != 0 && std::ranges::any_of(ranking, [&](auto r) { return r >= max_levels; })) {
    return absl::FailedPreconditionError(
        absl::StrCat("the ranking has more than ", Counted(max_levels, "level")));
  }
  const absl::uint128 agony = Agony(graph, ranking);
  if (agony == least_agony) return absl::OkStatus();
  const bool counts_edges = !graph.weighted() && max_levels == 0;
  return absl::FailedPreconditionError(absl::StrFormat(
      "the subgraph is not proven maximum: it %s %d%s, but the agony of the ranking is %d",
      counts_edges ? "has" : "proves an agony of at least", least_agony,
      counts_edges ? " edges" : "", agony));
}

absl::Status Certify(const Graph& graph, const EdgeSet& eulerian, const Ranking& agony_rank,
                     int threads) {
  return RunInArena(threads, [&]() -> absl::Status {
    ASSIGN_OR_RETURN(const SubgraphSize size, CheckBalanced(graph, eulerian));
    return CheckAgony(graph, agony_rank, size.least_agony);
  });
}

absl::Status CertifySolution(const Graph& graph, const Solution& solution,
                             const Ranking& agony_rank, int threads) {
  return RunInArena(threads, [&]() -> absl::Status {
    ASSIGN_OR_RETURN(const SubgraphSize size, CheckSubgraph(graph, solution));
    return CheckAgony(graph, agony_rank, size.least_agony, solution.max_levels);
  });
}

}  // namespace eulerank
