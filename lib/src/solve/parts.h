// Groups the strong components that have edges into parts for threads.
#pragma once

#include <vector>

#include "absl/types/span.h"
#include "base/array.h"
#include "eulerank/graph.h"

namespace eulerank {

// A large component, or a batch of tiny ones.
struct Part {
  absl::Span<Vertex> vertices;  // ascending
  std::uint64_t components = 0;
  std::uint64_t size = 0;  // about the number of its edges
};

struct PartList {
  Array<Vertex> vertices;   // what the parts' spans point into
  std::vector<Part> parts;  // largest first
};

// `component` is StrongComponents()'s result. The parts do not depend on the thread count.
PartList MakeParts(const Graph& graph, absl::Span<const Vertex> component);

}  // namespace eulerank
