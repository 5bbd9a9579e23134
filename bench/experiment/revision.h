// "mine@REV": a solver of the config as git has it at a revision.
#pragma once

#include <string>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "experiment/job.h"

namespace eulerank::bench {

// The repository that holds the solver's config.
absl::StatusOr<std::filesystem::path> RepositoryOf(const SolverCommand& command);

// The job of a solver in the working tree, moved to that commit. Nothing is checked out yet.
absl::StatusOr<Job> AtRevision(Job job, const std::string& revision);

// The solver and the revision in a name, where a solver stands before an @. Otherwise the
// name itself, and nothing.
std::pair<std::string, std::string> SplitRevision(
    const std::string& name, absl::FunctionRef<bool(const std::string&)> is_solver);

}  // namespace eulerank::bench
