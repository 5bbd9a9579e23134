// Finds the files that ship with the program.
#pragma once

#include <filesystem>

namespace eulerank::bench {

// Stays this very program even if its file is rebuilt meanwhile.
inline constexpr const char* kRunningProgram = "/proc/self/exe";

std::filesystem::path ThisProgram();

// The folder with configs/, datasets/ and plots/: share/eulerank when installed, else the sources.
std::filesystem::path ResourceDir();

}  // namespace eulerank::bench
