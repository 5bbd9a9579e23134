// A solver's `build`, and the checkout that a revision needs before it.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "experiment/config.h"

namespace eulerank::bench {

// Runs each build once, however many variants and cells share it.
class Builds {
 public:
  // A revision's build is kept. A build that fails is no error: it leaves its output in the
  // command, whose cells then fail with it.
  absl::Status Build(Job& job);

 private:
  // By folder and command; empty for one that succeeded.
  std::map<std::pair<std::string, std::vector<std::string>>, std::string> failures_;
};

// Each solver of the config's jobs. They are then identified anew, by what the builds made.
absl::Status BuildSolvers(Config& config);

}  // namespace eulerank::bench
