#include "support/files.h"

#include <sys/xattr.h>

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace eulerank::test {

ScratchDir::ScratchDir() {
  std::string pattern = std::filesystem::temp_directory_path() / "eulerank-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot create " + pattern);
  path_ = pattern;
}

ScratchDir::~ScratchDir() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchDir::Write(std::string_view name, std::string_view content) const {
  std::filesystem::path file = path_ / name;
  std::filesystem::create_directories(file.parent_path());
  std::ofstream(file, std::ios::binary) << content;
  return file;
}

std::string FileContent(const std::filesystem::path& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  return content.str();
}

bool KeepsExtendedAttributes(const std::filesystem::path& folder) {
  return setxattr(folder.c_str(), "user.test", "1", 1, 0) == 0;
}

std::filesystem::path SourceFile(std::string_view name) {
  return std::filesystem::path(EULERANK_SOURCE_DIR) / name;
}

std::optional<std::filesystem::path> DataFile(std::string_view name) {
  const char* folder = std::getenv("EULERANK_DATA_DIR");
  std::filesystem::path file = (folder != nullptr ? folder : SourceFile("datasets")) / name;
  if (!std::filesystem::exists(file)) return std::nullopt;
  return file;
}

}  // namespace eulerank::test
