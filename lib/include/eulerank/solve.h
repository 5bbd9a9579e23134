// Finds a maximum Eulerian subgraph: as many edges as possible, with in-degree equal to out-degree
// at every vertex. The other edges form a DAG. With weights it is a maximum circulation, in which
// an edge may keep a part of its weight; only pd-u takes those.
//
// Solve() returns the edges unchecked, for those who time it. Decompose() in hierarchy.h also
// ranks the vertices and proves the answer, and is the usual way in.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank {

// All but pd-u are from Lu, Yu, Li and Wei, "Exploring Hierarchies in Online Social Networks".
enum class Algorithm {
  kPdU,      // primal-dual; by far the fastest
  kBfU,      // one Bellman-Ford run for each negative cycle, O(n m^2)
  kDsU,      // depth-first relaxation, O(m^2)
  kGrUD,     // Greedy-D, then Refine
  kGrUR,     // Greedy-R, then Refine
  kGreedyD,  // approximate
  kGreedyR,  // approximate
};

std::vector<Algorithm> Algorithms();
std::string_view AlgorithmName(Algorithm algorithm);  // "pd-u", "gr-u-r", ...
absl::StatusOr<Algorithm> AlgorithmFromName(std::string_view name);
bool IsExact(Algorithm algorithm);

struct Progress {
  std::uint64_t components_done = 0;
  std::uint64_t components = 0;
  std::uint64_t edges_scanned = 0;  // keeps growing inside a large component
};

struct SolveOptions {
  Algorithm algorithm = Algorithm::kPdU;

  // 0: all the cores that the process's affinity and CPU quota allow. If the system refuses some
  // threads, the others do their work. The edges found and the counters are the same for any
  // number.
  int threads = 0;

  // BF-U and DS-U only: do not split into strong components, as in the paper's tables.
  bool whole_graph = false;

  // A stop request ends the call with a Cancelled status.
  std::stop_token stop;

  // Called now and then from any of the working threads, one call at a time. An exception from
  // it ends the solve, and is thrown on to the caller.
  std::function<void(const Progress&)> progress;

  // pd-u only: solve for the rankings of at most this many levels; 0 for any. The subgraph then
  // holds paths from the lowest level to the highest, as well as cycles.
  std::uint32_t max_levels = 0;
};

struct GreedyStats {
  std::uint64_t edges = 0;              // kept after cycle moving
  std::uint32_t l_max = 0;              // the longest pn-path
  std::vector<std::uint64_t> pn_paths;  // pn_paths[l]: how many had length l
};

// Counters and the times of phases are summed over components, so with several threads the phases
// can add up to more than solve_seconds. A phase that the algorithm does not have takes 0.
struct SolveStats {
  double solve_seconds = 0;  // wall time from the graph to the edge set
  double components_seconds = 0;
  double greedy_seconds = 0;
  double cycle_moving_seconds = 0;
  double refine_seconds = 0;

  // The looks at an edge or a vertex. Some phases of pd-u add an estimate of theirs.
  std::uint64_t edges_scanned = 0;

  std::optional<std::uint64_t> iterations;  // negative cycles cancelled: BF-U, DS-U, GR-U
  std::optional<GreedyStats> greedy;        // GR-U, Greedy
};

// One entry for each EdgeId: 1 if the edge is in the set, else 0.
using EdgeSet = std::vector<std::uint8_t>;

struct Potentials;

struct Solution {
  EdgeSet eulerian;
  bool exact = false;  // the algorithm claims the maximum
  SolveStats stats;

  // For a weighted graph, how much each edge keeps; `eulerian` has those that keep any. If it is
  // empty, they keep all.
  std::vector<Weight> kept_weight;

  std::uint32_t max_levels = 0;  // as in SolveOptions

  // pd-u leaves these, and Rank() is faster with them.
  std::shared_ptr<const Potentials> potentials;
};

// InvalidArgument: options that do not go together. Cancelled. ResourceExhausted: out of memory.
absl::StatusOr<Solution> Solve(const Graph& graph, const SolveOptions& options = {});

}  // namespace eulerank
