#include "io/atomic_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <random>
#include <system_error>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace eulerank {

AtomicFile::AtomicFile(std::filesystem::path path) : path_(std::move(path)) { Open(); }

AtomicFile::~AtomicFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void AtomicFile::Open() {
  namespace fs = std::filesystem;
  std::error_code error;
  // Standard output may be a file that the shell appends to, which must not be replaced.
  if (path_ == "/dev/stdout" || path_ == "-") {
    descriptor_ = ::dup(STDOUT_FILENO);
    if (descriptor_ < 0) NoteError(errno);
    return;
  }
  const fs::file_status existing = fs::status(path_, error);
  if (fs::exists(existing) && !fs::is_regular_file(existing)) {
    descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) NoteError(errno);
    return;
  }
  error.clear();
  destination_ = fs::exists(existing) ? fs::canonical(path_, error) : path_;
  const fs::path folder = destination_.parent_path();
  if (!error && !folder.empty()) fs::create_directories(folder, error);
  if (error) return NoteError(error.value());

  // Random, since writers on several machines may share the folder.
  std::random_device random;
  const fs::path temporary =
      folder / absl::StrCat(".eulerank-", absl::Hex(random()), absl::Hex(random()), ".tmp");
  descriptor_ = ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor_ < 0) return NoteError(errno);
  temporary_ = temporary;
}

void AtomicFile::NoteError(int error_number) {
  status_.Update(absl::UnavailableError(absl::StrCat(
      "cannot write ", path_.string(), ": ", std::generic_category().message(error_number))));
}

absl::Status AtomicFile::Append(std::string_view content) {
  while (status_.ok() && !content.empty()) {
    const ssize_t written = ::write(descriptor_, content.data(), content.size());
    if (written >= 0) {
      content.remove_prefix(written);
    } else if (errno != EINTR) {
      NoteError(errno);
    }
  }
  return status_;
}

absl::Status AtomicFile::Close() {
  if (descriptor_ < 0) return status_;
  if (!temporary_.empty() && ::fdatasync(descriptor_) != 0) NoteError(errno);
  if (::close(std::exchange(descriptor_, -1)) != 0) NoteError(errno);
  return status_;
}

absl::Status AtomicFile::Commit() {
  RETURN_IF_ERROR(Close());
  if (temporary_.empty()) return status_;
  if (::rename(temporary_.c_str(), destination_.c_str()) == 0) {
    temporary_.clear();
  } else {
    NoteError(errno);
  }
  return status_;
}

absl::Status WriteFileAtomically(const std::filesystem::path& path, std::string_view content) {
  AtomicFile file(path);
  RETURN_IF_ERROR(file.Append(content));
  return file.Commit();
}

}  // namespace eulerank
