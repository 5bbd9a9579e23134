#pragma once

#include <filesystem>
#include <string>

#include "absl/status/statusor.h"

namespace eulerank {

// A whole file as UTF-8 with '\n' line ends and no byte-order mark, whether it was saved as UTF-8,
// UTF-16 or Windows-1252, with any line ends.
absl::StatusOr<std::string> ReadTextFile(const std::filesystem::path& path);

// The same for a file that the program keeps for itself and may update, such as a record. It does
// not become one of inputs.h.
absl::StatusOr<std::string> ReadOwnFile(const std::filesystem::path& path);

}  // namespace eulerank
