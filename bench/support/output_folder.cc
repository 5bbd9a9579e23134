#include "support/output_folder.h"

#include <algorithm>
#include <sstream>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "io/atomic_file.h"
#include "io/encoding.h"
#include "support/fingerprint.h"

namespace eulerank::bench {
namespace {

constexpr const char* kListOfFiles = ".eulerank-files";

std::string FingerprintOrNone(const std::filesystem::path& file) {
  std::error_code absent;
  return is_regular_file(file, absent) ? FingerprintOfFile(file).value_or("-") : "-";
}

// A list may come with a folder from anywhere, and must not lead out of it.
bool StaysInside(const std::filesystem::path& name) {
  return name.is_relative() && std::count(name.begin(), name.end(), "..") == 0;
}

}  // namespace

OutputFolder::OutputFolder(const std::filesystem::path& path,
                           absl::FunctionRef<std::vector<std::string>()> of_earlier_release)
    : path_(weakly_canonical(path)) {
  std::error_code absent;
  if (const absl::StatusOr<std::string> list = ReadOwnFile(path_ / kListOfFiles); list.ok()) {
    std::istringstream words(*list);
    for (std::string name, fingerprint; std::getline(words >> fingerprint >> std::ws, name);) {
      if (StaysInside(name)) made_.emplace(name, fingerprint);
    }
  } else if (exists(path_, absent)) {
    for (const std::string& name : of_earlier_release()) Adopt(name);
  } else {
    Adopt(kItself);
  }
}

void OutputFolder::Adopt(const std::string& name) {
  if (StaysInside(name)) made_.emplace(name, FingerprintOrNone(path_ / name));
}

absl::Status OutputFolder::CheckReplaceable(const std::string& name) const {
  const std::filesystem::path file = path_ / name;
  RETURN_IF_ERROR(CheckNotAnInput(file));
  std::error_code absent;
  if (made_.contains({kItself, "-"}) || !exists(symlink_status(file, absent)) ||
      made_.contains({name, FingerprintOrNone(file)})) {
    return absl::OkStatus();
  }
  return NotOursToReplace(file);
}

absl::Status OutputFolder::Claim() const {
  std::error_code absent;
  return exists(path_ / kListOfFiles, absent) ? absl::OkStatus() : SaveList();
}

absl::Status OutputFolder::SaveList() const {
  std::string list;
  for (const auto& [name, fingerprint] : made_)
    absl::StrAppend(&list, fingerprint, " ", name, "\n");
  return WriteFileAtomically(path_ / kListOfFiles, list);
}

absl::Status OutputFolder::Write(const Files& files) {
  for (const auto& [name, content] : files) RETURN_IF_ERROR(CheckReplaceable(name));
  // Meanwhile the list has the old and the new, so that a kill leaves no file unaccounted for.
  for (const auto& [name, content] : files) made_.emplace(name, FingerprintOfBytes(content));
  RETURN_IF_ERROR(SaveList());
  for (const auto& [name, content] : files)
    RETURN_IF_ERROR(WriteFileAtomically(path_ / name, content));
  std::erase_if(made_, [&](const auto& entry) {
    return files.contains(entry.first) && entry.second != FingerprintOfBytes(files.at(entry.first));
  });
  return SaveList();
}

absl::Status OutputFolder::RemoveIf(absl::FunctionRef<bool(const std::string&)> outdated) {
  const auto goes = [&](const auto& entry) {
    return entry.first != kItself && outdated(entry.first);
  };
  for (const auto& entry : made_) {
    if (goes(entry) && CheckReplaceable(entry.first).ok()) remove(path_ / entry.first);
  }
  std::erase_if(made_, goes);
  return SaveList();
}

absl::Status NotOursToReplace(const std::filesystem::path& file) {
  return absl::AlreadyExistsError(
      file.string() +
      " would be overwritten, but eulerank did not write it, or it has been edited since. Move "
      "it, or write to another folder.");
}

}  // namespace eulerank::bench
