#pragma once

#include "eulerank/solution_files.h"
#include "io/edits.h"

namespace eulerank {

// The public WriteSolution(), for a caller that can tell the user which files were set aside.
absl::Status WriteSolutionAndTell(const NamedGraph& input, const Hierarchy& hierarchy,
                                  const std::filesystem::path& folder, int threads,
                                  const Tell& tell);

}  // namespace eulerank
