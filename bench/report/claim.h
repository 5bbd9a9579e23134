// A claim of the paper, and what a run's records say of it.
#pragma once

#include <string>
#include <vector>

#include "report/table.h"

namespace eulerank::bench {

// kInconsistent: nothing measured contradicts it, but figures in the paper itself do.
enum class Verdict { kConfirmed, kContradicted, kInconsistent, kInconclusive, kNotTested };

// On one graph. kOpen: it was measured, but in a way that could not tell.
enum class Holds { kYes, kOpen, kNo };

inline Holds HoldsIf(bool condition) { return condition ? Holds::kYes : Holds::kNo; }

struct Claim {
  enum class Scope {
    kEveryGraph,   // that can decide it
    kEveryTested,  // an open finding leaves the claim open too
    kMostGraphs,   // of all that it is about, whether or not they were run
  };

  struct Finding {
    std::string graph;
    Holds holds = Holds::kOpen;
    std::string evidence;
  };

  std::string text;
  std::string place;  // where the paper makes it
  std::string rule;   // how it is judged, or why it cannot be
  Scope scope = Scope::kEveryGraph;
  std::size_t graphs = 14;  // of the paper's, that the claim is about

  // Refutes the claim, so that no run confirms it.
  std::string counterexample;

  // The paper's own figures against it.
  std::string own_figures;

  // Why a failure would not count against the paper.
  std::string excuse;

  // Why a finding that looks like a failure is open.
  std::string doubt;

  // What the paper itself says against it.
  std::string concession;

  std::vector<Finding> findings;  // one for each graph

  // Of several findings on one graph, the worst counts.
  void Add(const Finding& finding);

  Verdict verdict() const;

  // What the verdict rests on: "Tested on 6 of the paper's 14 graphs: holds on 5, fails on 1."
  std::string Basis() const;

  Table Evidence() const;
};

std::string VerdictName(Verdict verdict);

inline constexpr const char* kPaper =
    "Lu, Yu, Li and Wei, \"Exploring Hierarchies in Online Social Networks\". Only its own graphs "
    "are evidence.";

// A table of the verdicts, and then each with its rule and evidence.
std::string ClaimsMarkdown(const std::vector<Claim>& claims);

}  // namespace eulerank::bench
