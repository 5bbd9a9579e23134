#include "io/output_folder.h"

#include <algorithm>
#include <sstream>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "io/encoding.h"

namespace eulerank {
namespace {

constexpr const char* kListOfFiles = ".eulerank-files";

// As a name in the list: the folder may have files of ours from before the list.
constexpr const char* kUnlistedFiles = "*";

// A list may come with a folder from anywhere, and must not lead out of it.
bool StaysInside(const std::filesystem::path& name) {
  return name.is_relative() && std::count(name.begin(), name.end(), "..") == 0;
}

// Messages spell it as the user did, but new/../old leads nowhere until new is there.
std::filesystem::path UsablePath(const std::filesystem::path& path) {
  if (std::count(path.begin(), path.end(), "..") > 0) return weakly_canonical(absolute(path));
  return path.empty() ? "." : path;
}

bool MakeFolderIfNew(const std::filesystem::path& path) {
  std::error_code told_at_first_write;
  return create_directories(path, told_at_first_write);
}

}  // namespace

OutputFolder::OutputFolder(const std::filesystem::path& path, Tell tell)
    : path_(UsablePath(path)),
      is_new_(MakeFolderIfNew(path_)),
      lock_(path_),
      tell_(std::move(tell)) {
  std::istringstream words(
      ReadOwnFile(path_ / kListOfFiles).value_or(absl::StrCat("- ", kUnlistedFiles)));
  for (std::string name, fingerprint; std::getline(words >> fingerprint >> std::ws, name);) {
    if (StaysInside(name)) list_[name].insert(fingerprint);
  }
}

void OutputFolder::AdoptIfUnlisted(absl::FunctionRef<List()> find) {
  if (is_new_) list_[kItself] = {"-"};
  if (list_.erase(kUnlistedFiles) == 0) return;
  for (auto& [name, fingerprints] : find()) {
    if (name == kItself) {
      list_[kItself] = {"-"};
    } else if (std::error_code absent; StaysInside(name) && exists(path_ / name, absent)) {
      list_[name].merge(fingerprints);
    }
  }
}

absl::Status OutputFolder::CheckReplaceable(const std::string& name) const {
  const std::filesystem::path file = path_ / name;
  RETURN_IF_ERROR(CheckNotAnInput(file));
  std::error_code absent;
  if (list_.contains(kItself) || !exists(symlink_status(file, absent))) return absl::OkStatus();
  if (!list_.contains(name)) return NotOursToReplace(file);
  const Fingerprints& ours = list_.at(name);
  const bool is_ours =
      ours.contains(kUnknown) ||
      (is_regular_file(file, absent) && ours.contains(FingerprintOfFile(file).value_or("")));
  return is_ours ? absl::OkStatus() : NotOursToReplace(file);
}

absl::Status OutputFolder::SaveList() const {
  if (!saves_list_) return absl::OkStatus();
  std::string text;
  for (const auto& [name, fingerprints] : list_) {
    for (const std::string& fingerprint : fingerprints)
      absl::StrAppend(&text, fingerprint, " ", name, "\n");
  }
  return WriteFileAtomically(path_ / kListOfFiles, text);
}

absl::Status OutputFolder::Write(const Files& files) {
  Upcoming upcoming;
  for (const auto& [name, content] : files) {
    RETURN_IF_ERROR(CheckReplaceable(name));
    upcoming[name] = FingerprintOfBytes(content);
  }
  return Update(upcoming, [&] {
    for (const auto& [name, content] : files) {
      AtomicFile file(path_ / name);
      file.Append(content);
      RETURN_IF_ERROR(file.Close());
      RETURN_IF_ERROR(MakeWay(name));
      RETURN_IF_ERROR(file.Commit());
    }
    return absl::OkStatus();
  });
}

absl::Status OutputFolder::CommitTogether(absl::Span<AtomicFile* const> files) {
  Upcoming upcoming;
  for (const AtomicFile* file : files) {
    const std::string name = file->path().filename();
    upcoming[name] = file->fingerprint();
    if (const std::string stamp = StampOf(file->path()); !stamp.empty()) list_[name].insert(stamp);
  }
  std::error_code absent;
  saves_list_ =
      std::ranges::any_of(files, &AtomicFile::lacks_stamp) || exists(path_ / kListOfFiles, absent);
  return Update(upcoming, [&] {
    for (const auto& [name, fingerprint] : upcoming) RETURN_IF_ERROR(MakeWay(name));
    for (const AtomicFile* file : files.subspan(1))
      RETURN_IF_ERROR(Remove(file->path().filename()));
    for (AtomicFile* file : files) RETURN_IF_ERROR(file->Commit());
    return absl::OkStatus();
  });
}

absl::Status OutputFolder::RemoveIf(absl::FunctionRef<bool(const std::string&)> outdated) {
  const auto goes = [&](const auto& entry) {
    return entry.first != kItself && outdated(entry.first);
  };
  for (const auto& entry : list_) {
    if (!goes(entry) || !CheckReplaceable(entry.first).ok()) continue;
    RETURN_IF_ERROR(MakeWay(entry.first));
    RETURN_IF_ERROR(Remove(entry.first));
  }
  std::erase_if(list_, goes);
  return SaveList();
}

// Meanwhile the list has the old and the new, so that a kill leaves no file unaccounted for.
absl::Status OutputFolder::Update(const Upcoming& upcoming,
                                  absl::FunctionRef<absl::Status()> write) {
  std::set<std::filesystem::path> folders = {path_};
  for (const auto& [name, fingerprint] : upcoming) {
    list_[name].insert(fingerprint);
    folders.insert((path_ / name).parent_path());
  }
  std::ranges::for_each(folders, RemoveAbandonedFiles);
  RETURN_IF_ERROR(SaveList());
  RETURN_IF_ERROR(write());
  for (const auto& [name, fingerprint] : upcoming) list_[name] = {fingerprint};
  return SaveList();
}

absl::Status OutputFolder::MakeWay(const std::string& name) const {
  return SetAsideUnlessOurs(path_ / name, list_.at(name), tell_);
}

absl::Status OutputFolder::Remove(const std::string& name) const {
  const std::filesystem::path file = path_ / name;
  std::error_code error;
  if (!is_regular_file(symlink_status(file, error)) || remove(file, error) || !error)
    return absl::OkStatus();
  return absl::UnavailableError(
      absl::StrCat("cannot remove ", file.string(), ": ", error.message()));
}

absl::Status NotOursToReplace(const std::filesystem::path& file) {
  return absl::AlreadyExistsError(
      file.string() +
      " would be overwritten, but eulerank did not write it, or it has been edited since. Move "
      "it, or write to another folder.");
}

}  // namespace eulerank
