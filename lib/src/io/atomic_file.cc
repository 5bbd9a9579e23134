#include "io/atomic_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <mutex>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"

namespace eulerank {
namespace {

constexpr const char* kStampAttribute = "user.eulerank.fingerprint";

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

// Write protection stays with the old file, which is kept.
void LetOwnerWrite(int file) {
  struct stat now = {};
  if (::fstat(file, &now) == 0) ::fchmod(file, now.st_mode | S_IRUSR | S_IWUSR);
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

bool IsStream(const std::filesystem::path& path) {
  std::error_code absent;
  const std::filesystem::file_status target = status(path, absent);
  if (path == "-" || path == "/dev/stdout" || is_other(target)) return true;
  // Such as /dev/stderr and /dev/fd/3, which may stand for a file that the shell appends to.
  const std::string folder = canonical(absolute(path).parent_path(), absent);
  return is_regular_file(target) && (folder == "/dev" || folder.starts_with("/proc/"));
}

std::string StampOf(const std::filesystem::path& file) {
  std::string stamp(32, '\0');
  stamp.resize(
      std::max<ssize_t>(::getxattr(file.c_str(), kStampAttribute, stamp.data(), stamp.size()), 0));
  return stamp;
}

AtomicFile::~AtomicFile() {
  if (descriptor_ >= 0 && !temporary_) ::close(descriptor_);
}

void AtomicFile::Open() {
  if (path_ == "/dev/stdout" || path_ == "-") {
    status_ = CheckNotAnInput("/dev/stdout");
    descriptor_ = ::dup(STDOUT_FILENO);
    if (descriptor_ < 0) NoteError(errno);
    return;
  }
  // First, since a path such as new/../file leads nowhere until its folders are there.
  std::error_code error;
  if (path_.has_parent_path()) create_directories(path_.parent_path(), error);
  if (error) return NoteError(error.value());
  status_ = CheckNotAnInput(path_);
  if (!status_.ok()) return;
  if (is_directory(path_, error)) return NoteError(EISDIR);
  const bool replaces = exists(path_, error);
  descriptor_ = IsStream(path_)
                    ? ::open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC)
                    : temporary_.emplace(path_.parent_path(), replaces ? 0600 : 0666).descriptor();
  if (descriptor_ < 0) return NoteError(errno);
  if (replaces && temporary_) {
    CopyAccess(path_, descriptor_);
    LetOwnerWrite(descriptor_);
  }
}

void AtomicFile::NoteError(int error_number) {
  status_.Update(absl::UnavailableError(absl::StrCat(
      "cannot write ", path_.string(), ": ", std::generic_category().message(error_number))));
}

void AtomicFile::Append(std::string_view content) {
  if (temporary_) hasher_.Append(content);
  while (status_.ok() && !content.empty()) {
    const ssize_t written = ::write(descriptor_, content.data(), content.size());
    if (written >= 0) content.remove_prefix(written);
    if (written < 0 && errno != EINTR) NoteError(errno);
  }
}

absl::Status AtomicFile::Close() {
  const int descriptor = std::exchange(descriptor_, -1);
  if (descriptor < 0) return status_;
  if (temporary_) {
    const std::string stamp = fingerprint();
    lacks_stamp_ = ::fsetxattr(descriptor, kStampAttribute, stamp.data(), stamp.size(), 0) != 0;
  }
  if ((temporary_ ? ::fdatasync(descriptor) : ::close(descriptor)) != 0) NoteError(errno);
  return status_;
}

absl::Status AtomicFile::Commit() {
  if (Close().ok() && temporary_ && !temporary_->MoveTo(path_)) NoteError(errno);
  temporary_.reset();
  return status_;
}

}  // namespace eulerank
