// One item of a config's `solvers`.
#pragma once

#include <string>
#include <vector>

#include "experiment/job.h"
#include "support/yaml_value.h"

namespace eulerank::bench {

struct NamedSolver {
  std::string name;
  std::vector<Job> variants;       // all of each that does not depend on the graph
  std::string unavailable;         // why its `only_if` command leaves it out; empty if it does not
  std::vector<std::string> notes;  // for the user
};

// Throws YamlError.
NamedSolver ReadSolverItem(const YamlValue& item);

}  // namespace eulerank::bench
