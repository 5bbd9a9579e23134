#include "datasets/fetch.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <regex>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "cli/say.h"
#include "io/edits.h"
#include "support/process.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

absl::Status DownloadAndCheck(const ManifestEntry& entry, const std::string& url,
                              const std::filesystem::path& part) {
  const std::filesystem::path program = ThisProgram().parent_path() / "eulerank-fetch";
  if (!exists(program)) {
    return absl::UnimplementedError(absl::StrCat("this build has no libcurl. Download ", url,
                                                 " into ", part.parent_path().string(),
                                                 " yourself"));
  }
  ASSIGN_OR_RETURN(const ProcessResult download,
                   RunProcess({program, url, part}, {.show_errors = true}));
  if (!download.ok()) {
    return absl::UnavailableError(
        exists(part)
            ? "the download broke off; the same command resumes it. To start afresh, remove " +
                  part.string()
            : "the download failed");
  }
  const absl::Status checked = CheckDataFile(entry, part);
  if (checked.ok()) return absl::OkStatus();
  remove(part);
  return absl::DataLossError(absl::StrCat(url, " is not that graph: ", checked.message()));
}

// The first release named them FILE.PID.part.
void RemoveParts(const ManifestEntry& entry, const std::filesystem::path& data_dir) {
  std::error_code read_only;
  for (const auto& file : std::filesystem::directory_iterator(data_dir)) {
    const std::string name = file.path().filename();
    if (name.starts_with(entry.file) &&
        std::regex_match(name.substr(entry.file.size()), std::regex(R"((\.\d+)?\.part)")))
      remove(file.path(), read_only);
  }
}

// Returns what became of it.
absl::StatusOr<std::string> FetchEntry(const ManifestEntry& entry,
                                       const std::filesystem::path& data_dir,
                                       const std::string& mirror) {
  if (const auto file = FindDataFile(entry, data_dir)) {
    const absl::Status checked = CheckDataFile(entry, *file);
    if (checked.ok()) return "already present";
    return absl::DataLossError(
        absl::StrCat("remove ", file->string(), " and fetch again, since ", checked.message()));
  }
  if (entry.url.empty()) return absl::NotFoundError("it has no public address");
  const std::string url =
      mirror.empty() ? entry.url : absl::StrCat(absl::StripSuffix(mirror, "/"), "/", entry.file);
  const std::filesystem::path part = data_dir / (entry.file + ".part");
  const bool resumes = exists(part);
  cli::Say(entry.name + (resumes ? ": resuming" : ": fetching"));
  absl::Status status = DownloadAndCheck(entry, url, part);
  // The earlier part may have been of another file.
  if (resumes && absl::IsDataLoss(status)) status = DownloadAndCheck(entry, url, part);
  RETURN_IF_ERROR(status);
  RETURN_IF_ERROR(
      SetAsideUnlessOurs(data_dir / entry.file, {}, cli::Say));  // such as a broken link
  rename(part, data_dir / entry.file);
  return "done";
}

}  // namespace

bool FetchDatasets(const Manifest& entries, const std::filesystem::path& data_dir,
                   const std::string& mirror) {
  create_directories(data_dir);
  // Two commands must not write one part. Where the file system has no locks, the check remains.
  const int folder = open(data_dir.c_str(), O_RDONLY | O_CLOEXEC);
  const absl::Cleanup unlock = [&] { close(folder); };
  if (flock(folder, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    cli::Say("waiting for another download into " + data_dir.string() + " to end");
    flock(folder, LOCK_EX);
  }
  bool all_whole = true;
  for (const ManifestEntry& entry : entries) {
    const absl::StatusOr<std::string> result = FetchEntry(entry, data_dir, mirror);
    cli::Say(absl::StrCat(entry.name, ": ",
                          result.ok() ? *result : std::string(result.status().message())));
    if (result.ok()) RemoveParts(entry, data_dir);
    all_whole &= result.ok();
  }
  return all_whole;
}

}  // namespace eulerank::bench
