// The synthetic graphs that a config can generate: the library's kinds, and shapes that are hard
// for some solvers. Those stay out of the library, whose kinds have no weights.
#pragma once

#include <string_view>
#include <vector>

#include "eulerank/generate.h"

namespace eulerank::shapes {

// The library's kinds, some that are as long and thin as a graph can be, and deep ones on which one
// method is far faster than the others.
std::vector<std::string_view> Names();

bool HasWeights(std::string_view name);

// What Draw() would refuse, without drawing.
absl::Status Check(const GeneratorSpec& spec);

absl::StatusOr<Graph> Draw(const GeneratorSpec& spec);

}  // namespace eulerank::shapes
