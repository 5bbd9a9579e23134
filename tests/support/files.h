// Files for tests: scratch folders, and the real graphs where they are to be had.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace eulerank::test {

// A new, empty folder that is removed with its content at the end of the scope.
class ScratchDir {
 public:
  ScratchDir();
  ScratchDir(const ScratchDir&) = delete;
  ScratchDir& operator=(const ScratchDir&) = delete;
  ~ScratchDir();

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(std::string_view name) const { return path_ / name; }

  // Returns the file's path.
  std::filesystem::path Write(std::string_view name, std::string_view content) const;

 private:
  std::filesystem::path path_;
};

std::string FileContent(const std::filesystem::path& path);

bool KeepsExtendedAttributes(const std::filesystem::path& folder);

// A file of this repository.
std::filesystem::path SourceFile(std::string_view name);

// A file under EULERANK_DATA_DIR, or if that is unset under datasets/. Tests skip when there is
// none.
std::optional<std::filesystem::path> DataFile(std::string_view name);

}  // namespace eulerank::test
