// Other people's exact solvers, which the harness runs for comparison.
#pragma once

#include <array>
#include <string_view>

#include "absl/status/statusor.h"
#include "eulerank/solve.h"

namespace eulerank::bench {

// LEMON's CostScaling (cs) and NetworkSimplex (ns), each given the problem in two forms.
inline constexpr std::array<std::string_view, 4> kPeerNames = {
    "lemon-cs-circulation", "lemon-cs-supply", "lemon-ns-circulation", "lemon-ns-supply"};

// False when the program was built without LEMON.
bool PeersAvailable();

// As Solve(), by the named peer. `options.algorithm` is not read.
absl::StatusOr<Solution> SolveWithPeer(std::string_view name, const Graph& graph,
                                       const SolveOptions& options = {});

}  // namespace eulerank::bench
