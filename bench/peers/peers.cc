// A peer runs on pd-u's own driver. It gets the same component search, only the edges inside
// components, tiny components in batches, and the components side by side on several threads.
#include "peers/peers.h"

#include <algorithm>
#include <charconv>

#include "absl/strings/str_cat.h"
#include "peers/lemon.h"
#include "solve/driver.h"

namespace eulerank::bench {

#ifdef EULERANK_HAS_LEMON

namespace {

LemonSolver SolverNamed(std::string_view name) {
  LemonSolver solver{.is_cost_scaling = name.starts_with("lemon-cs")};
  const std::string_view setting = name.substr(name.rfind('-') + 1);
  std::from_chars(setting.begin(), setting.end(), solver.scaling_factor);  // if it is a number
  if (setting == "first") solver.pivot = LemonPivot::kFirstEligible;
  if (setting == "best") solver.pivot = LemonPivot::kBestEligible;
  if (setting == "candidates") solver.pivot = LemonPivot::kCandidateList;
  if (setting == "altering") solver.pivot = LemonPivot::kAlteringList;
  return solver;
}

}  // namespace

bool PeersAvailable() { return true; }

absl::StatusOr<Solution> SolveWithPeer(std::string_view name, const Graph& graph,
                                       const SolveOptions& options) {
  if (std::ranges::find(kPeerNames, name) == kPeerNames.end()) {
    return absl::InvalidArgumentError(absl::StrCat("unknown peer '", std::string(name), "'"));
  }
  const LemonSolver solver = SolverNamed(name);
  const bool has_supplies = name.find("supply") != std::string_view::npos;
  const LemonForm form = has_supplies ? LemonForm::kSupply : LemonForm::kCirculation;
  const auto solve_part = [&](const Subgraph& part, Tally& /*tally*/) {
    const LemonInput input{part.vertex_count(), part.offsets.data(), part.targets.data(),
                           graph.weighted() ? part.weights.data() : nullptr, part.max_levels};
    SubgraphSolution found;
    if (graph.weighted()) {
      found.kept_weight = Array<Weight>(part.edge_count());
      SolveWithLemon(solver, form, input, found.kept_weight.data());
    } else {
      found.kept = Array<std::uint8_t>(part.edge_count());
      SolveWithLemon(solver, form, input, found.kept.data());
    }
    return found;
  };
  absl::StatusOr<Solution> solution = SolveInParts(graph, Split::kBatches, solve_part, options);
  if (solution.ok()) solution->exact = true;
  return solution;
}

#else

bool PeersAvailable() { return false; }

absl::StatusOr<Solution> SolveWithPeer(std::string_view name, const Graph& /*graph*/,
                                       const SolveOptions& /*options*/) {
  return absl::UnimplementedError(
      absl::StrCat(std::string(name), " needs LEMON: install liblemon-dev and build again"));
}

#endif

}  // namespace eulerank::bench
