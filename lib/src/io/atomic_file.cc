#include "io/atomic_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <random>
#include <system_error>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "io/inputs.h"

namespace eulerank {
namespace {

// Opens the new file to those who could use the old one, and to nobody else. Where the system
// refuses a step, it stays open to fewer.
void CopyAccess(const std::filesystem::path& old_file, int new_file) {
  struct stat old = {};
  if (::stat(old_file.c_str(), &old) != 0) return;
  if (::fchown(new_file, old.st_uid, old.st_gid) != 0 &&
      ::fchown(new_file, static_cast<uid_t>(-1), old.st_gid) != 0) {
    ::fchmod(new_file, old.st_mode & (S_IRWXU | S_IRWXO | (old.st_mode & S_IRWXO) << 3));
    return;
  }
  constexpr const char* kAcl = "system.posix_acl_access";
  std::array<char, 4096> acl{};
  const ssize_t size = ::getxattr(old_file.c_str(), kAcl, acl.data(), acl.size());
  if (size > 0) {
    ::fsetxattr(new_file, kAcl, acl.data(), size, 0);  // which sets the mode too
  } else {
    ::fremovexattr(new_file, kAcl);  // the folder's default
    ::fchmod(new_file, old.st_mode & ACCESSPERMS);
  }
}

}  // namespace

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
    status_ = CheckNotAnInput("/dev/stdout");
    descriptor_ = ::dup(STDOUT_FILENO);
    if (descriptor_ < 0) NoteError(errno);
    return;
  }
  // First, since a path such as new/../file leads nowhere until its folders are there.
  if (path_.has_parent_path()) fs::create_directories(path_.parent_path(), error);
  if (error) return NoteError(error.value());
  status_ = CheckNotAnInput(path_);
  if (!status_.ok()) return;
  const fs::file_status existing = fs::status(path_, error);
  const bool replaces = fs::exists(existing);
  if (replaces && !fs::is_regular_file(existing)) {
    descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) NoteError(errno);
    return;
  }
  error.clear();
  destination_ = replaces ? fs::canonical(path_, error) : path_;
  if (error) return NoteError(error.value());

  // Random, since writers on several machines may share the folder.
  std::random_device random;
  const fs::path temporary =
      destination_.parent_path() /
      absl::StrCat(".eulerank-", absl::Hex(random()), absl::Hex(random()), ".tmp");
  descriptor_ =
      ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, replaces ? 0600 : 0666);
  if (descriptor_ < 0) return NoteError(errno);
  temporary_ = temporary;
  if (replaces) CopyAccess(destination_, descriptor_);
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
