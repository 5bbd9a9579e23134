// The {names} in the words of a solver's command. As in ${name}, one after a $ is a shell's.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace eulerank::bench {

// Those that the harness fills in when a cell runs.
inline std::vector<std::string> PlaceholdersOfCell() {
  return {"graph", "out", "components", "threads", "max_levels", "seed", "config_dir"};
}

bool CanNamePlaceholder(const std::string& name);

std::set<std::string> PlaceholdersIn(const std::vector<std::string>& words);

// Those without a value stay as they are.
std::vector<std::string> Filled(std::vector<std::string> words,
                                const std::map<std::string, std::string>& values);

}  // namespace eulerank::bench
