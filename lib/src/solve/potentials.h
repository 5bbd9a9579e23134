#pragma once

#include <cstdint>

#include "base/array.h"
#include "eulerank/graph.h"

namespace eulerank {

// The dual of a solution. A potential is minus a level, and it is the levels that are stored:
// within each group of vertices, some ranking of least agony, from any base. No cycle crosses
// groups.
struct Potentials {
  Array<Vertex> group;        // for each vertex, the least vertex of its group
  Array<std::int32_t> level;  // not set for a vertex that is alone in its group
};

}  // namespace eulerank
