// Strong components.
#pragma once

#include <cstdint>

#include "base/array.h"
#include "eulerank/graph.h"

namespace eulerank {

// For each vertex, the least vertex of its strong component.
Array<Vertex> StrongComponents(const Graph& graph);

struct ComponentSize {
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
};

// Of the strong component with the most vertices.
ComponentSize LargestComponent(const Graph& graph);

}  // namespace eulerank
