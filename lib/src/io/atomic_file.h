// Files that appear whole or not at all.
#pragma once

#include <filesystem>
#include <string_view>

#include "absl/status/status.h"

namespace eulerank {

// Writes to a hidden file beside `path`, which Commit() renames and the destructor removes. A path
// that is a pipe or a device, and "-" for standard output, is written directly. Creates folders.
// A file that is replaced keeps its permissions, and one of inputs.h is never replaced.
class AtomicFile {
 public:
  explicit AtomicFile(std::filesystem::path path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  // The first error stays: every later call returns it.
  absl::Status Append(std::string_view content);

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

// The file appears whole or not at all, and an earlier one survives a failure. Creates folders.
absl::Status WriteFileAtomically(const std::filesystem::path& path, std::string_view content);

}  // namespace eulerank
