#include "io/edits.h"

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace eulerank {

std::string ReasonToKeep(const std::filesystem::path& file, const Fingerprints& ours) {
  using std::filesystem::perms;
  std::error_code absent;
  const std::filesystem::file_status found = symlink_status(file, absent);
  if (!exists(found) || is_directory(found) || IsStream(file)) return "";
  if (is_symlink(found)) return "it is a link";
  if ((found.permissions() & perms::owner_write) == perms::none) return "it is write-protected";
  if (is_empty(file, absent)) return "";
  const absl::StatusOr<std::string> fingerprint = FingerprintOfFile(file);
  return fingerprint.ok() && ours.contains(*fingerprint) ? "" : "it may hold your edits";
}

absl::Status SetAsideUnlessOurs(const std::filesystem::path& file, const Fingerprints& ours,
                                const Tell& tell) {
  const std::string reason = ReasonToKeep(file, ours);
  if (reason.empty()) return absl::OkStatus();
  std::error_code error;
  std::filesystem::path kept;
  for (int copy = 1; kept.empty() || exists(symlink_status(kept, error)); ++copy)
    kept = absl::StrCat(file.string(), ".kept-", copy);
  rename(file, kept, error);
  if (error) {
    return absl::UnavailableError(absl::StrCat(file.string(), " must be kept, since ", reason,
                                               ", but it cannot be renamed: ", error.message()));
  }
  tell(absl::StrCat("kept ", file.string(), " as ", kept.filename().string(), ", since ", reason));
  return absl::OkStatus();
}

absl::Status WriteNamedFile(const std::filesystem::path& path,
                            absl::FunctionRef<void(AtomicFile&)> fill, const Tell& tell) {
  std::error_code dangling;
  const std::filesystem::path target = canonical(path, dangling);
  const bool follows = !dangling && is_symlink(path) && !IsStream(path) &&
                       ReasonToKeep(target, {StampOf(target)}).empty();
  AtomicFile file(follows ? target : path);
  fill(file);
  RETURN_IF_ERROR(file.Close());
  if (IsStream(file.path())) return absl::OkStatus();
  const FolderLock lock(file.path().parent_path());
  RemoveAbandonedFiles(file.path().parent_path());
  RETURN_IF_ERROR(
      SetAsideUnlessOurs(file.path(), {StampOf(file.path()), file.fingerprint()}, tell));
  return file.Commit();
}

}  // namespace eulerank
