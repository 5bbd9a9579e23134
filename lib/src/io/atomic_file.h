// Files that appear whole or not at all, and never in place of one that the command has read.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "absl/status/status.h"
#include "io/fingerprint.h"
#include "io/hidden_files.h"

namespace eulerank {

// For main(). Until it is called nothing is noted, since a program that links the library may well
// mean to replace a file that it once read.
void GuardInputs();
void NoteInput(const std::filesystem::path& path);  // "-" is standard input

// Fails if `output` is one of them, by whatever name or link.
absl::Status CheckNotAnInput(const std::filesystem::path& output);

// Whether it is "-" for standard output, an open descriptor, a pipe or a device.
bool IsStream(const std::filesystem::path& path);

// The fingerprint that the file had when AtomicFile wrote it. It is an extended attribute, which
// some file systems lack and most copies lose; then this is empty.
std::string StampOf(const std::filesystem::path& file);

// Writes a temporary file, which Commit() moves to `path`. A stream is written directly. Creates
// folders. A file that is replaced passes on its permissions, and a link is replaced, not followed.
// It does not ask whose file it replaces: see edits.h.
class AtomicFile {
 public:
  explicit AtomicFile(std::filesystem::path path) : path_(std::move(path)) { Open(); }
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  const std::filesystem::path& path() const { return path_; }
  std::string fingerprint() const { return hasher_.Fingerprint(); }
  bool lacks_stamp() const { return lacks_stamp_; }  // once it is closed

  // The first error stays, and Close() and Commit() return it.
  void Append(std::string_view content);

  // Puts the content on the disk. After it, Commit() has only the renaming left to do.
  absl::Status Close();

  absl::Status Commit();

 private:
  void Open();
  void NoteError(int error_number);

  std::filesystem::path path_;
  std::optional<TemporaryFile> temporary_;  // none for a stream
  int descriptor_ = -1;
  ContentHasher hasher_;
  bool lacks_stamp_ = false;
  absl::Status status_;
};

inline absl::Status WriteFileAtomically(const std::filesystem::path& path,
                                        std::string_view content) {
  AtomicFile file(path);
  file.Append(content);
  return file.Commit();
}

}  // namespace eulerank
