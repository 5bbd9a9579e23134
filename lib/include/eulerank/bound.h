// How far a greedy Eulerian subgraph is from a maximum one, in the paper's terms.
//
// The difference graph has an n-edge (weight -1) for each edge that only the greedy subgraph holds,
// and a reversed p-edge (weight +1) for each that only the maximum one holds. It is Eulerian, so it
// splits into simple cycles. A k-cycle alternates between k paths of p-edges and k of n-edges. The
// paper's theorem says that it has at most k times as many p-edges as n-edges; that can fail.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"

namespace eulerank {

struct KCycle {
  std::vector<Vertex> vertices;
  std::uint64_t k = 0;
  std::uint64_t positive = 0;  // p-edges
  std::uint64_t negative = 0;  // n-edges
};

struct KCycleTotals {
  std::uint64_t cycles = 0;
  std::uint64_t positive = 0;
  std::uint64_t negative = 0;
  std::uint64_t violations = 0;  // cycles with positive > k * negative
  double max_ratio = 0;          // of positive to negative in one cycle
};

struct GreedyBound {
  std::uint64_t gap = 0;  // the maximum size minus the greedy one
  std::uint64_t difference_edges = 0;
  std::uint64_t max_k = 0;
  double bound = 0;  // (K - 1) / (K + 1) * |E| for K = max_k

  // The p-edges beyond what the theorem allows: max(0, positive - k * negative) over all cycles.
  std::uint64_t w = 0;

  KCycleTotals all;
  std::array<KCycleTotals, 10> by_k;  // k = 1 to 9, then 10 and above

  KCycle shortest_violation;  // without vertices if the theorem holds
};

// Linear time. The split into cycles is not unique: this one walks from the least vertex, always
// along the first unused edge, and cuts off a cycle whenever a vertex comes round again.
// InvalidArgument: the hierarchies are not of this graph, or `maximum` is not certified.
absl::StatusOr<GreedyBound> MeasureGreedyBound(const Graph& graph, const Hierarchy& greedy,
                                               const Hierarchy& maximum);

}  // namespace eulerank
