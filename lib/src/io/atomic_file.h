#pragma once

#include <filesystem>
#include <string_view>

#include "absl/status/status.h"

namespace eulerank {

// The file appears whole or not at all, and an earlier one survives a failure. Creates folders.
absl::Status WriteFileAtomically(const std::filesystem::path& path, std::string_view content);

}  // namespace eulerank
