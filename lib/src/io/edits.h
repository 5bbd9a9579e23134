// The rule for every output: only a file that is still as eulerank wrote it is replaced or removed.
// Any other is first set aside, as NAME.kept-1, NAME.kept-2 and so on. That ending keeps it out of
// patterns such as *.csv.
#pragma once

#include <filesystem>
#include <functional>
#include <set>
#include <string>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "io/atomic_file.h"

namespace eulerank {

// Takes a sentence for the user.
using Tell = std::function<void(const std::string&)>;

// Of the contents that we have written, or are about to write, under one name.
using Fingerprints = std::set<std::string>;

// Empty if nothing would be lost with it.
std::string ReasonToKeep(const std::filesystem::path& file, const Fingerprints& ours);

// The caller keeps other writers out of the folder.
absl::Status SetAsideUnlessOurs(const std::filesystem::path& file, const Fingerprints& ours,
                                const Tell& tell);

// For a file that the user has named. Its stamp tells whether it is ours, so that no list need be
// left in the user's folder. A link is followed if nothing is lost at its end.
absl::Status WriteNamedFile(const std::filesystem::path& path,
                            absl::FunctionRef<void(AtomicFile&)> fill, const Tell& tell);

}  // namespace eulerank
