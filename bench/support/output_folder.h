// A folder that a run or a plot fills with files whose names the user did not choose.
//
// In a folder that eulerank made, any of them may be replaced. In any other, only a file that is
// still as eulerank wrote it. A hidden list in the folder tells the two kinds apart, and holds a
// fingerprint of each file written.
#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"

namespace eulerank::bench {

// Contents, by their paths within a folder.
using Files = std::map<std::string, std::string>;

class OutputFolder {
 public:
  // Stands for the folder itself among the names of what eulerank made.
  static constexpr const char* kItself = ".";

  // Writes nothing. Earlier releases kept no list, so for a folder without one,
  // `of_earlier_release` names what they made there.
  OutputFolder(const std::filesystem::path& path,
               absl::FunctionRef<std::vector<std::string>()> of_earlier_release);

  absl::Status CheckReplaceable(const std::string& name) const;

  // Makes the folder if it is new, and gives it a list if it has none.
  absl::Status Claim() const;

  // Writes none unless it may write all.
  absl::Status Write(const Files& files);

  // Removes the files that eulerank wrote and may replace, if `outdated` picks their names.
  absl::Status RemoveIf(absl::FunctionRef<bool(const std::string&)> outdated);

 private:
  void Adopt(const std::string& name);
  absl::Status SaveList() const;

  std::filesystem::path path_;
  std::set<std::pair<std::string, std::string>> made_;  // names with fingerprints
};

// The error for a file that is in the way.
absl::Status NotOursToReplace(const std::filesystem::path& file);

}  // namespace eulerank::bench
