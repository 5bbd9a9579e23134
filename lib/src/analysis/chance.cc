#include <algorithm>
#include <atomic>

#include "analysis/trials.h"
#include "base/arena.h"
#include "base/moments.h"
#include "base/status_macros.h"
#include "graph/turned.h"

namespace eulerank {
namespace {

absl::StatusOr<Graph> Shuffled(const Graph& graph, Random& random) {
  const std::uint64_t key = random.Next();
  // The coin is a hash of the pair, so all edges between the two get the same toss.
  return Turned(graph, [&](Edge edge) {
    const std::uint64_t low = std::min(edge.source, edge.target);
    return Random(key ^ (low << 32 | std::max(edge.source, edge.target))).Chance(0.5);
  });
}

}  // namespace

absl::StatusOr<Chance> CompareWithChance(const Graph& graph, std::uint32_t shuffles,
                                         const TrialOptions& options) {
  RETURN_IF_ERROR(CheckTrialCount("shuffles", shuffles, 1));
  return RunInArena(options.threads, [&]() -> absl::StatusOr<Chance> {
    ASSIGN_OR_RETURN(const Hierarchy own, DecomposeOn(options.threads, graph, options));
    Chance chance{.score = own.score, .scores = std::vector<double>(shuffles)};
    std::atomic<std::uint32_t> as_good = 0;
    RETURN_IF_ERROR(
        RunTrials(shuffles, options, [&](std::uint32_t i, Random& random) -> absl::Status {
          ASSIGN_OR_RETURN(const Graph shuffled, Shuffled(graph, random));
          ASSIGN_OR_RETURN(const Hierarchy found, DecomposeOn(1, shuffled, options));
          chance.scores[i] = found.score;
          as_good += found.agony <= own.agony;
          return absl::OkStatus();
        }));
    chance.p_value = (as_good + 1.0) / (shuffles + 1.0);
    chance.mean = Mean(chance.scores);
    chance.sd = StandardDeviation(chance.scores);
    return chance;
  });
}

}  // namespace eulerank
