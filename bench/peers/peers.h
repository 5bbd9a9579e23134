// Other people's exact solvers, which the harness runs for comparison.
#pragma once

#include <array>
#include <string_view>

#include "absl/status/statusor.h"
#include "eulerank/solve.h"

namespace eulerank::bench {

// LEMON's CostScaling (cs) and NetworkSimplex (ns), each given the problem in two forms: first as
// LEMON sets them, then with other scaling factors and pivot rules.
inline constexpr auto kPeerNames = std::to_array<std::string_view>({
    "lemon-cs-circulation",
    "lemon-cs-supply",
    "lemon-ns-circulation",
    "lemon-ns-supply",
    "lemon-cs-circulation-4",
    "lemon-cs-supply-4",
    "lemon-cs-circulation-8",
    "lemon-cs-supply-8",
    "lemon-cs-circulation-32",
    "lemon-cs-supply-32",
    "lemon-ns-circulation-first",
    "lemon-ns-supply-first",
    "lemon-ns-circulation-best",
    "lemon-ns-supply-best",
    "lemon-ns-circulation-candidates",
    "lemon-ns-supply-candidates",
    "lemon-ns-circulation-altering",
    "lemon-ns-supply-altering",
});

// False when the program was built without LEMON.
bool PeersAvailable();

// As Solve(), by the named peer. `options.algorithm` is not read.
absl::StatusOr<Solution> SolveWithPeer(std::string_view name, const Graph& graph,
                                       const SolveOptions& options = {});

}  // namespace eulerank::bench
