#include "eulerank/solve.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/message.h"
#include "solve/driver.h"
#include "solve/solvers.h"

namespace eulerank {
namespace {

enum Trait : unsigned {
  kExact = 1,
  kCancelsCycles = 2,
  kHasGreedy = 4,
  kWholeGraphToo = 8,
  kTakesBatches = 16,
  kWeightsAndCap = 32,
};

struct Registration {
  Algorithm algorithm;
  std::string_view name;
  SubgraphSolution (*solver)(Subgraph&, Tally&);
  unsigned traits;
};

template <SubgraphSolution (*kSolver)(const Subgraph&, Tally&)>
SubgraphSolution ReadOnly(Subgraph& graph, Tally& tally) {
  return kSolver(graph, tally);
}

constexpr auto kRegistry = std::to_array<Registration>({
    {Algorithm::kPdU, "pd-u", PdU, kExact | kTakesBatches | kWeightsAndCap},
    {Algorithm::kBfU, "bf-u", ReadOnly<BfU>, kExact | kCancelsCycles | kWholeGraphToo},
    {Algorithm::kDsU, "ds-u", ReadOnly<DsU>, kExact | kCancelsCycles | kWholeGraphToo},
    {Algorithm::kGrUD, "gr-u-d", ReadOnly<GrUD>, kExact | kCancelsCycles | kHasGreedy},
    {Algorithm::kGrUR, "gr-u-r", ReadOnly<GrUR>, kExact | kCancelsCycles | kHasGreedy},
    {Algorithm::kGreedyD, "greedy-d", ReadOnly<GreedyD>, kHasGreedy},
    {Algorithm::kGreedyR, "greedy-r", ReadOnly<GreedyR>, kHasGreedy},
});

const Registration& Registered(Algorithm algorithm) {
  return *std::ranges::find(kRegistry, algorithm, &Registration::algorithm);
}

}  // namespace

std::vector<Algorithm> Algorithms() {
  std::vector<Algorithm> all(kRegistry.size());
  std::ranges::transform(kRegistry, all.begin(), &Registration::algorithm);
  return all;
}

std::string_view AlgorithmName(Algorithm algorithm) { return Registered(algorithm).name; }

absl::StatusOr<Algorithm> AlgorithmFromName(std::string_view name) {
  std::vector<std::string> names;
  for (const Registration& entry : kRegistry) {
    if (entry.name == name) return entry.algorithm;
    names.emplace_back(entry.name);
  }
  return absl::InvalidArgumentError(absl::StrCat("unknown algorithm '", std::string(name),
                                                 "': choose one of ", absl::StrJoin(names, ", ")));
}

bool IsExact(Algorithm algorithm) { return Registered(algorithm).traits & kExact; }

bool RunsOnWholeGraph(Algorithm algorithm) { return Registered(algorithm).traits & kWholeGraphToo; }

absl::StatusOr<Solution> Solve(const Graph& graph, const SolveOptions& options) {
  const Registration& entry = Registered(options.algorithm);
  if ((graph.weighted() || options.max_levels != 0) && !(entry.traits & kWeightsAndCap)) {
    return Message(std::string(entry.name), " is one of the paper's algorithms, which take no ",
                   graph.weighted() ? Message("weights: use pd-u, or read games with ",
                                              Option::On("keep_repeats"))
                                    : "cap on levels: use pd-u")
        .ToStatus();
  }
  Split split = entry.traits & kTakesBatches ? Split::kBatches : Split::kComponents;
  if (options.whole_graph) {
    if (!RunsOnWholeGraph(options.algorithm)) {
      return absl::InvalidArgumentError(
          absl::StrCat("only bf-u and ds-u can run on the whole graph; ", std::string(entry.name),
                       " always splits it into strong components"));
    }
    split = Split::kNone;
  }
  absl::StatusOr<Solution> solution = SolveInParts(graph, split, entry.solver, options);
  if (!solution.ok()) return solution;

  solution->exact = entry.traits & kExact;
  // An acyclic graph never reaches the solver, yet has these counters: at zero.
  SolveStats& stats = solution->stats;
  if (entry.traits & kCancelsCycles && !stats.iterations) stats.iterations = 0;
  if (entry.traits & kHasGreedy && !stats.greedy) stats.greedy.emplace();
  return solution;
}

}  // namespace eulerank
