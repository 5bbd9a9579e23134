#include "io/atomic_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <mutex>
#include <random>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"

namespace eulerank {
namespace {

std::mutex inputs_mutex;
std::optional<std::set<std::filesystem::path>> guarded_inputs;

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

void GuardInputs() { guarded_inputs.emplace(); }

void NoteInput(const std::filesystem::path& path) {
  const std::scoped_lock lock(inputs_mutex);
  if (guarded_inputs) guarded_inputs->insert(path == "-" ? "/dev/stdin" : path);
}

absl::Status CheckNotAnInput(const std::filesystem::path& output) {
  const std::scoped_lock lock(inputs_mutex);
  std::error_code absent;
  const auto is_it = [&](const auto& input) { return equivalent(input, output, absent); };
  if (!guarded_inputs || !is_regular_file(output, absent) ||
      std::ranges::none_of(*guarded_inputs, is_it))
    return absl::OkStatus();
  return absl::AlreadyExistsError(
      output.string() +
      " is an input of this command, and would be overwritten. Write somewhere else.");
}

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

void AtomicFile::Append(std::string_view content) {
  while (status_.ok() && !content.empty()) {
    const ssize_t written = ::write(descriptor_, content.data(), content.size());
    if (written >= 0) content.remove_prefix(written);
    if (written < 0 && errno != EINTR) NoteError(errno);
  }
}

absl::Status AtomicFile::Close() {
  if (descriptor_ < 0) return status_;
  if (!temporary_.empty() && ::fdatasync(descriptor_) != 0) NoteError(errno);
  if (::close(std::exchange(descriptor_, -1)) != 0) NoteError(errno);
  return status_;
}

absl::Status AtomicFile::Commit() {
  if (!Close().ok() || temporary_.empty()) return status_;
  if (::rename(temporary_.c_str(), destination_.c_str()) != 0) NoteError(errno);
  if (status_.ok()) temporary_.clear();
  return status_;
}

}  // namespace eulerank
