#pragma once

#include <nlohmann/json.hpp>

#include "eulerank/read.h"
#include "questions/findings.h"

namespace eulerank::cli {

// A group is an object, and rows are a list of objects. `left_out` names findings, or members of
// any group.
nlohmann::ordered_json ToJson(const Findings& findings, const NamedGraph& input,
                              const std::vector<std::string>& left_out = {});

}  // namespace eulerank::cli
