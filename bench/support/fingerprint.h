// 64-bit hashes, in hexadecimal, that are the same in every build. They notice change; they are no
// defence against forgery.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank::bench {

std::string FingerprintOfText(const std::string& text);
absl::StatusOr<std::string> FingerprintOfFile(const std::filesystem::path& path);

// What FingerprintOfFile() gives for a file with this content.
std::string FingerprintOfBytes(const std::string& bytes);

// A file that cannot be read counts as an empty text.
std::string FingerprintOfFiles(const std::vector<std::string>& paths);
std::string FingerprintOfGraph(const Graph& graph);

}  // namespace eulerank::bench
