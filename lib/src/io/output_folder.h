// A folder that a solution, a run or a plot fills with files whose names the user did not choose.
// It follows the rule of edits.h, by a hidden list with a fingerprint of each file written.
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/types/span.h"
#include "io/edits.h"

namespace eulerank {

// Contents, by their paths within a folder.
using Files = std::map<std::string, std::string>;

class OutputFolder {
 public:
  using List = std::map<std::string, Fingerprints>;  // by path within the folder

  // As a name in the list: eulerank made the folder for a run or a plot.
  static constexpr const char* kItself = ".";
  // As a fingerprint: eulerank wrote a file of that name, but nothing says what was in it.
  static constexpr const char* kUnknown = "?";

  // Makes the folder if it is new, and keeps other writers out of it until it is destroyed.
  OutputFolder(const std::filesystem::path& path, Tell tell);

  // The first release kept no list, and copies often lose it. Then `find` says what is ours.
  void AdoptIfUnlisted(absl::FunctionRef<List()> find);

  // In a folder that eulerank made, anything but an input may be set aside. In any other, a file
  // with the user's content is not even moved.
  absl::Status CheckReplaceable(const std::string& name) const;

  absl::Status SaveList() const;

  // Writes none unless all are replaceable.
  absl::Status Write(const Files& files);

  // For closed files at the top of the folder that make sense only together. Whenever it is cut
  // short, the folder has no old one of them beside a new one. It sets aside whatever it must.
  // Scripts may take every file there for one of these, so it starts no list where stamps will do.
  absl::Status CommitTogether(absl::Span<AtomicFile* const> files);

  // Clears away the listed files that are replaceable, if `outdated` picks their names.
  absl::Status RemoveIf(absl::FunctionRef<bool(const std::string&)> outdated);

 private:
  using Upcoming = std::map<std::string, std::string>;  // fingerprints, by name

  absl::Status Update(const Upcoming& upcoming, absl::FunctionRef<absl::Status()> write);
  absl::Status MakeWay(const std::string& name) const;
  absl::Status Remove(const std::string& name) const;

  std::filesystem::path path_;
  bool is_new_;
  FolderLock lock_;
  Tell tell_;
  List list_;
  bool saves_list_ = true;
};

// The error for a file that is in the way.
absl::Status NotOursToReplace(const std::filesystem::path& file);

}  // namespace eulerank
