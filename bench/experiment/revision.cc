#include "experiment/revision.h"

#include <algorithm>
#include <cstdlib>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"
#include "experiment/definition.h"
#include "io/fingerprint.h"
#include "support/git.h"

namespace eulerank::bench {
namespace {

absl::StatusOr<std::filesystem::path> FolderOfRevisions() {
  for (const auto& [variable, below] :
       {std::pair("XDG_CACHE_HOME", "eulerank"), std::pair("HOME", ".cache/eulerank")}) {
    const char* folder = std::getenv(variable);
    if (folder != nullptr && *folder == '/') return std::filesystem::path(folder) / below;
  }
  return absl::FailedPreconditionError("set XDG_CACHE_HOME to a folder for the revisions' builds");
}

// It would run today's code under the name of every revision.
absl::Status RefusePathInto(const std::filesystem::path& repository,
                            const std::vector<std::string>& words) {
  const std::string top = repository / "";
  for (const std::string& word : words) {
    std::error_code not_a_path;
    const std::string resolved =
        word.starts_with('/') ? std::filesystem::weakly_canonical(word, not_a_path) / "" : "";
    if (!resolved.starts_with(top) && !absl::StrContains(word, top)) continue;
    return absl::InvalidArgumentError(
        absl::StrCat("'", word, "' is in the working tree. Write it relative to the config to get ",
                     "each revision's own. Only a file that all revisions are to share starts with "
                     "{config_dir}"));
  }
  return absl::OkStatus();
}

// Of what decides what the build makes, apart from the commit and the installed tools.
std::string FingerprintOfBuild(const SolverCommand& command) {
  std::vector<std::string> files;
  for (const std::string& word : command.build) {
    if (absl::StrContains(word, kConfigDir)) files.push_back(command.WithConfigDir(word));
  }
  std::string text = absl::StrCat(command.config_dir, "\n", absl::StrJoin(command.build, "\n"),
                                  FingerprintOfFiles(files));
  for (const char* name : {"CC", "CXX", "CFLAGS", "CXXFLAGS", "CPPFLAGS", "LDFLAGS", "RUSTFLAGS"}) {
    if (const char* value = std::getenv(name)) absl::StrAppend(&text, "\n", name, "=", value);
  }
  return FingerprintOfText(text);
}

}  // namespace

absl::StatusOr<std::filesystem::path> RepositoryOf(const SolverCommand& command) {
  absl::StatusOr<std::filesystem::path> repository = RepositoryOf(command.config_dir);
  if (repository.ok()) return repository;
  return absl::FailedPreconditionError(absl::StrCat(
      "a revision needs the config in the solver's repository: ", repository.status().message()));
}

absl::StatusOr<Job> AtRevision(Job job, const std::string& revision) {
  Record& record = job.record;
  SolverCommand& command = job.command;
  if (!record.command || !command.revision.commit.empty()) {
    return absl::InvalidArgumentError("only the config's `solvers` have revisions, and '" +
                                      record.cell.task + "' is not one of them");
  }
  ASSIGN_OR_RETURN(const std::filesystem::path repository, RepositoryOf(command));
  ASSIGN_OR_RETURN(const Commit commit, CommitNamed(repository, revision));
  RETURN_IF_ERROR(RefusePathInto(repository, command.words));
  RETURN_IF_ERROR(RefusePathInto(repository, command.build));
  ASSIGN_OR_RETURN(const std::filesystem::path revisions, FolderOfRevisions());
  const std::filesystem::path checkout =
      revisions / absl::StrCat(ShortId(commit.id), "-", FingerprintOfBuild(command)) / "checkout";
  command.revision = {repository, commit.id, checkout};
  command.directory = (checkout / relative(command.config_dir, repository)).lexically_normal();
  for (std::string* name : {&record.cell.task, &record.solver})
    absl::StrAppend(name, "@", revision);
  Identify(job, {});
  return job;
}

std::pair<std::string, std::string> SplitRevision(
    const std::string& name, absl::FunctionRef<bool(const std::string&)> is_solver) {
  if (is_solver(name)) return {name, ""};
  // Names may hold an @ of their own, and so may revisions, as in main@{1}.
  for (std::size_t after = name.size(); after-- > 1;) {
    if (name[after - 1] == '@' && is_solver(name.substr(0, after - 1)))
      return {name.substr(0, after - 1), name.substr(after)};
  }
  return {name, ""};
}

}  // namespace eulerank::bench
