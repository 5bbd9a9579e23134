// Written by cmake/build_info.cmake.
#pragma once

namespace eulerank::bench {

extern const char* const kBuildCommit;
extern const char* const kBuildCompiler;
extern const char* const kBuildFlags;
extern const char* const kBuildSourceDir;

}  // namespace eulerank::bench
