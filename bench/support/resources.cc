#include "support/resources.h"

#include "support/build_info.h"

namespace eulerank::bench {

std::filesystem::path ThisProgram() { return std::filesystem::read_symlink(kRunningProgram); }

std::filesystem::path ResourceDir() {
  std::filesystem::path installed = ThisProgram().parent_path().parent_path() / "share/eulerank";
  if (std::filesystem::exists(installed / "datasets/manifest.yaml")) return installed;
  return kBuildSourceDir;
}

}  // namespace eulerank::bench
