#include "support/resources.h"

namespace eulerank::bench {

std::filesystem::path ThisProgram() { return std::filesystem::read_symlink("/proc/self/exe"); }

std::filesystem::path ResourceDir() {
  std::filesystem::path installed = ThisProgram().parent_path().parent_path() / "share/eulerank";
  if (std::filesystem::exists(installed / "datasets/manifest.yaml")) return installed;
  return EULERANK_SOURCE_DIR;
}

}  // namespace eulerank::bench
