// pd-u with one method alone, or without one of its special paths.
#pragma once

#include <array>
#include <string_view>

#include "solve/driver.h"
#include "solve/pd_u/switches.h"

namespace eulerank::ablation {

struct Variant {
  std::string_view name;
  pd_u::Switches switches;

  bool Suits(const Graph& graph, const SolveOptions& options) const {
    return !switches.alone || Applies(*switches.alone, graph.weighted(), options.max_levels != 0);
  }

  absl::StatusOr<Solution> Solve(const Graph& graph, const SolveOptions& options) const {
    const auto solver = [this](Subgraph& part, Tally& tally) {
      return SolveWith(switches, part, tally);
    };
    return SolveInParts(graph, Split::kBatches, solver, options);
  }
};

inline constexpr auto kVariants = std::to_array<Variant>({
    {"whole", {}},
    {"plain-rounds", {pd_u::MethodKind::kPlainRounds}},
    {"shallow-rounds", {pd_u::MethodKind::kShallowRounds}},
    {"deep-rounds", {pd_u::MethodKind::kDeepRounds}},
    {"insertion", {pd_u::MethodKind::kInsertion}},
    {"simplex", {pd_u::MethodKind::kSimplex}},
    {"no-tighten", {.tighten = false}},
    {"no-insertion-trial", {.insertion_trial = false}},
    {"no-shallow-sweep", {.shallow_sweep = false}},
    {"no-working-set", {.working_set = false}},
    {"no-chains", {.chains = false}},
    {"no-direct-build", {.direct_build = false}},
    {"no-narrow-weights", {.narrow_weights = false}},
    {"no-far-labels", {.far_labels = false}},
    {"no-preload", {.preload = false}},
    {"no-mirror", {.mirror = false}},
});

}  // namespace eulerank::ablation
