// The hidden files that a writer needs while it works: temporary files, and a lock. A writer holds
// flock() on each, so one that nobody holds was left by a writer that was killed.
#pragma once

#include <sys/types.h>

#include <filesystem>

namespace eulerank {

// A new file in a folder. Where the file system allows, it has no name until it is moved into
// place, so that even a kill leaves nothing behind.
class TemporaryFile {
 public:
  // If it fails, descriptor() is negative and errno says why.
  TemporaryFile(const std::filesystem::path& folder, mode_t mode);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  int descriptor() const { return descriptor_; }

  // Replaces what has that name, and follows no link. If it fails, errno says why.
  bool MoveTo(const std::filesystem::path& path);

 private:
  std::filesystem::path hidden_name_;
  bool has_hidden_name_ = false;
  int descriptor_ = -1;
};

void RemoveAbandonedFiles(const std::filesystem::path& folder);

// Makes the other writers of a folder wait. Where the file system has no locks, it does nothing.
class FolderLock {
 public:
  explicit FolderLock(const std::filesystem::path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  std::filesystem::path file_;  // since NFS shares no lock on a folder between its machines
  int descriptor_;
};

}  // namespace eulerank
