// Ways to run a part of pd-u, to measure what the rest gains. Only bench/ablation and the tests use
// them. No switch changes the size of an answer.
#pragma once

#include <optional>

#include "solve/subgraph.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

enum class MethodKind {
  kPlainRounds,    // from level 0
  kShallowRounds,  // from the two guesses of guess.h
  kDeepRounds,
  kInsertion,
  kSimplex,
};

// Whether the method can solve such a graph.
bool Applies(MethodKind kind, bool has_weights, bool has_cap);

struct Switches {
  std::optional<MethodKind> alone;  // one that applies, in place of the look and the race

  bool tighten = true;          // tighten.h
  bool insertion_trial = true;  // insertion.h; without it, insertion keeps the whole head start
  bool shallow_sweep = true;    // guess.cc
  bool working_set = true;      // working_set.h
  bool chains = true;           // chains.h
  bool direct_build = true;     // network_builder.h
  bool narrow_weights = true;   // network.h
  bool far_labels = true;       // network.h
  bool preload = true;          // network.h
  bool mirror = true;           // mirror_rule.h
};

SubgraphSolution SolveWith(const Switches& switches, Subgraph& graph, Tally& tally);

}  // namespace eulerank::pd_u
