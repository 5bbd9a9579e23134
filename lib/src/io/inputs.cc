#include "io/inputs.h"

#include <mutex>
#include <set>

namespace eulerank {
namespace {

struct InputFiles {
  std::mutex mutex;
  bool guarded = false;
  std::set<std::filesystem::path> paths;
};

InputFiles& TheInputs() {
  static InputFiles inputs;
  return inputs;
}

}  // namespace

void GuardInputs() {
  const std::scoped_lock lock(TheInputs().mutex);
  TheInputs().guarded = true;
}

void NoteInput(const std::filesystem::path& path) {
  const std::scoped_lock lock(TheInputs().mutex);
  if (TheInputs().guarded) TheInputs().paths.insert(path == "-" ? "/dev/stdin" : path);
}

absl::Status CheckNotAnInput(const std::filesystem::path& output) {
  std::error_code absent;
  if (!is_regular_file(output, absent)) return absl::OkStatus();
  const std::scoped_lock lock(TheInputs().mutex);
  for (const std::filesystem::path& input : TheInputs().paths) {
    if (!equivalent(input, output, absent)) continue;
    return absl::AlreadyExistsError(
        output.string() +
        " is an input of this command, and would be overwritten. Write somewhere else.");
  }
  return absl::OkStatus();
}

}  // namespace eulerank
