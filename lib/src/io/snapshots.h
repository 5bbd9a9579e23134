// Two snapshots of one list with times.
#pragma once

#include <array>

#include "absl/functional/function_ref.h"
#include "eulerank/read.h"

namespace eulerank {

using Snapshots = std::array<NamedGraph, 2>;

// `read` gives the rows of the file up to a cut-off. InvalidArgument: the file is a pipe, or the
// cut-offs do not split its rows.
absl::StatusOr<Snapshots> ReadSnapshots(
    const std::string& path, std::array<double, 2> cutoffs,
    absl::FunctionRef<absl::StatusOr<NamedGraph>(double until)> read);

}  // namespace eulerank
