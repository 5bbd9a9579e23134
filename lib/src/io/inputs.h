// The files that a command reads, which AtomicFile then refuses to replace.
#pragma once

#include <filesystem>

#include "absl/status/status.h"

namespace eulerank {

// For main(). Until it is called nothing is noted, since a program that links the library may well
// mean to replace a file that it once read.
void GuardInputs();

// OpenFile() calls it. "-" is standard input.
void NoteInput(const std::filesystem::path& path);

// Fails if `output` is one of them, by whatever name or link.
absl::Status CheckNotAnInput(const std::filesystem::path& output);

}  // namespace eulerank
