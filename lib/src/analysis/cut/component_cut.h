// The search for a cut in one strong component.
#pragma once

#include <string>

#include "analysis/cut/component.h"
#include "eulerank/cut.h"

namespace eulerank::cut {

// The best of that many attempts, by the component's numbers for its edges.
absl::StatusOr<Cut> CutComponent(const Component& component, int attempts,
                                 const CutOptions& options);

// "a -> b -> c", by the names that the options give.
std::string WalkInWords(absl::Span<const Vertex> walk, const CutOptions& options);

}  // namespace eulerank::cut
