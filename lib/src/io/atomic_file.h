// Files that appear whole or not at all, and never in place of one that the command has read.
#pragma once

#include <filesystem>
#include <string_view>

#include "absl/status/status.h"

namespace eulerank {

// For main(). Until it is called nothing is noted, since a program that links the library may well
// mean to replace a file that it once read.
void GuardInputs();
void NoteInput(const std::filesystem::path& path);  // "-" is standard input

// Fails if `output` is one of them, by whatever name or link.
absl::Status CheckNotAnInput(const std::filesystem::path& output);

// Writes to a hidden file beside `path`, which Commit() renames and the destructor removes. A path
// that is a pipe or a device, and "-" for standard output, is written directly. Creates folders.
// A file that is replaced keeps its permissions.
class AtomicFile {
 public:
  explicit AtomicFile(std::filesystem::path path) : path_(std::move(path)) { Open(); }
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  // The first error stays, and Close() and Commit() return it.
  void Append(std::string_view content);

  // Puts the content on the disk. After it, Commit() has only the renaming left to do.
  absl::Status Close();

  absl::Status Commit();

 private:
  void Open();
  void NoteError(int error_number);

  std::filesystem::path path_;
  std::filesystem::path destination_;  // `path_`, or the file that it links to
  std::filesystem::path temporary_;
  int descriptor_ = -1;
  absl::Status status_;
};

inline absl::Status WriteFileAtomically(const std::filesystem::path& path,
                                        std::string_view content) {
  AtomicFile file(path);
  file.Append(content);
  return file.Commit();
}

}  // namespace eulerank
