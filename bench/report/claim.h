// A claim of the paper, and what a run's records say of it.
#pragma once

#include <string>
#include <vector>

namespace eulerank::bench {

enum class Verdict { kConfirmed, kContradicted, kNotTested };

struct Claim {
  enum class Scope { kEveryGraph, kMostGraphs };

  struct Finding {
    std::string graph;
    bool holds = false;
    std::string evidence;
  };

  std::string text;
  std::string rule;  // how it is judged, or why it cannot be
  Scope scope = Scope::kEveryGraph;
  std::vector<Finding> findings;

  Verdict verdict() const;
};

std::string VerdictName(Verdict verdict);

}  // namespace eulerank::bench
