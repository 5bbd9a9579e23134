// 64-bit hashes, in hexadecimal, that are the same in every build. They notice change; they are no
// defence against forgery.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "eulerank/graph.h"

namespace eulerank {

// Of a file's content, in pieces of any size.
class ContentHasher {
 public:
  void Append(std::string_view bytes);
  std::string Fingerprint() const;

 private:
  std::uint64_t state_ = 0;
  std::string unfinished_block_;
};

std::string FingerprintOfText(const std::string& text);
absl::StatusOr<std::string> FingerprintOfFile(const std::filesystem::path& path);

// What FingerprintOfFile() gives for a file with this content.
std::string FingerprintOfBytes(const std::string& bytes);

// A file that cannot be read counts as an empty text.
std::string FingerprintOfFiles(const std::vector<std::string>& paths);
std::string FingerprintOfGraph(const Graph& graph);

}  // namespace eulerank
