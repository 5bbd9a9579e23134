// The variants that a solver's `params` give, and the names that pick some of them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "experiment/record.h"
#include "support/yaml_value.h"

namespace eulerank::bench {

struct Variant {
  std::string name;  // "mine:rounds=4:order=random"; a comma would end the name in a YAML list
  std::map<std::string, std::string> params;
};

// Of an item of `solvers`, as written: the first parameter changes last. Without `params` there is
// one, with the solver's name. Throws YamlError.
std::vector<Variant> VariantsOf(const YamlValue& solver);

// Whether `name` is the record's task, or its solver with any of its parameters.
bool StandsFor(const std::string& name, const Record& record);

}  // namespace eulerank::bench
