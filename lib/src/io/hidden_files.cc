#include "io/hidden_files.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <random>

#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"

namespace eulerank {
namespace {

constexpr const char* kTemporaryPrefix = ".eulerank-";
constexpr const char* kTemporarySuffix = ".tmp";
constexpr const char* kOwnDescriptors = "/proc/self/fd/";

// Random, since writers on several machines may share the folder.
std::string TemporaryName() {
  std::random_device random;
  return absl::StrCat(kTemporaryPrefix, absl::Hex(random()), absl::Hex(random()), kTemporarySuffix);
}

bool IsTemporaryName(absl::string_view name) {
  return absl::ConsumePrefix(&name, kTemporaryPrefix) &&
         absl::ConsumeSuffix(&name, kTemporarySuffix) &&
         name.find_first_not_of("0123456789abcdef") == absl::string_view::npos;
}

bool IsNameOf(const std::filesystem::path& path, int descriptor) {
  struct stat named = {};
  struct stat opened = {};
  return ::lstat(path.c_str(), &named) == 0 && ::fstat(descriptor, &opened) == 0 &&
         named.st_ino == opened.st_ino;
}

// Waits for the lock, and starts again if whoever held it has removed the file.
int OpenAndLock(const std::filesystem::path& path, int flags, mode_t mode) {
  while (true) {
    const int descriptor = ::open(path.c_str(), flags | O_CLOEXEC | O_NOFOLLOW, mode);
    if (descriptor < 0 || TEMP_FAILURE_RETRY(::flock(descriptor, LOCK_EX)) != 0 ||
        IsNameOf(path, descriptor))
      return descriptor;
    ::close(descriptor);
  }
}

}  // namespace

TemporaryFile::TemporaryFile(const std::filesystem::path& folder, mode_t mode)
    : hidden_name_(folder / TemporaryName()) {
  if (::access(kOwnDescriptors, F_OK) == 0)
    descriptor_ = ::open((folder / ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
  if (descriptor_ >= 0) {
    ::flock(descriptor_, LOCK_EX);
  } else {
    descriptor_ = OpenAndLock(hidden_name_, O_WRONLY | O_CREAT | O_EXCL, mode);
    has_hidden_name_ = descriptor_ >= 0;
  }
}

TemporaryFile::~TemporaryFile() {
  if (has_hidden_name_) ::unlink(hidden_name_.c_str());
  if (descriptor_ >= 0) ::close(descriptor_);
}

bool TemporaryFile::MoveTo(const std::filesystem::path& path) {
  // Only rename() can replace a file, and it needs a name to start from.
  if (!has_hidden_name_ && ::linkat(AT_FDCWD, absl::StrCat(kOwnDescriptors, descriptor_).c_str(),
                                    AT_FDCWD, hidden_name_.c_str(), AT_SYMLINK_FOLLOW) != 0)
    return false;
  has_hidden_name_ = ::rename(hidden_name_.c_str(), path.c_str()) != 0;
  return !has_hidden_name_;
}

void RemoveAbandonedFiles(const std::filesystem::path& folder) {
  std::error_code unreadable;
  for (const auto& entry : std::filesystem::directory_iterator(folder / ".", unreadable)) {
    if (!IsTemporaryName(entry.path().filename().string())) continue;
    const int descriptor = ::open(entry.path().c_str(), O_RDWR | O_CLOEXEC | O_NOFOLLOW);
    if (descriptor < 0) continue;
    if (::flock(descriptor, LOCK_EX | LOCK_NB) == 0) ::unlink(entry.path().c_str());
    ::close(descriptor);
  }
}

FolderLock::FolderLock(const std::filesystem::path& folder)
    : file_(folder / ".eulerank-lock"), descriptor_(OpenAndLock(file_, O_RDWR | O_CREAT, 0666)) {
  if (descriptor_ < 0) descriptor_ = OpenAndLock(file_, O_RDONLY, 0);  // it is another user's
}

FolderLock::~FolderLock() {
  if (descriptor_ < 0) return;
  ::unlink(file_.c_str());
  ::close(descriptor_);
}

}  // namespace eulerank
