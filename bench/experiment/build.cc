#include "experiment/build.h"

#include <algorithm>
#include <map>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "cli/say.h"
#include "experiment/definition.h"
#include "io/atomic_file.h"
#include "io/fingerprint.h"
#include "io/hidden_files.h"
#include "support/git.h"
#include "support/keeper.h"

namespace eulerank::bench {
namespace {

absl::Status RunBuild(Job& job) {
  constexpr std::size_t kMostBytes = 2000;  // a compiler's error comes well before make's last word
  SolverCommand& command = job.command;
  if (command.build.empty()) return absl::OkStatus();
  cli::Say("building " + job.record.solver);
  ASSIGN_OR_RETURN(const KeptProcess build,
                   RunKept(command.ToRun(command.build), {},
                           {.directory = command.directory, .hidden = GitVariables()}));
  RETURN_IF_ERROR(build.result.CheckNotInterrupted());
  if (!build.result.ok())
    command.build_failure = "its build failed: " + build.result.FailureAndOutput(kMostBytes);
  return absl::OkStatus();
}

absl::Status CheckOutAndBuild(Job& job) {
  const Revision& revision = job.command.revision;
  const std::filesystem::path checkout = revision.checkout;
  const std::filesystem::path mark = checkout.parent_path() / "built";
  const auto is_built = [&] { return exists(mark) && exists(checkout); };
  if (is_built()) return absl::OkStatus();
  std::error_code error;
  create_directories(checkout.parent_path(), error);
  if (error) {
    return absl::UnavailableError(absl::StrCat("cannot make ", checkout.string(), ": ",
                                               error.message(),
                                               "; XDG_CACHE_HOME chooses the folder"));
  }
  const FolderLock lock(checkout.parent_path());
  if (is_built()) return absl::OkStatus();
  remove(mark);
  remove_all(checkout);  // a build that was cut short may have left half a file
  if (const absl::Status status = CheckOut(revision.repository, revision.commit, checkout);
      !status.ok()) {
    job.command.build_failure = absl::StrCat("it cannot be checked out: ", status.message());
    return absl::OkStatus();
  }
  std::filesystem::create_directories(job.command.directory);  // the config may be newer
  RETURN_IF_ERROR(RunBuild(job));
  if (!job.command.build_failure.empty()) return absl::OkStatus();
  return WriteFileAtomically(mark, revision.commit + "\n");
}

// The ways in which a revision could seem unchanged, though it is not.
void NoteWhatIsTodays(const SolverCommand& command, std::vector<std::string>& notes) {
  const std::filesystem::path directory = command.directory;
  if (std::ranges::none_of(command.words, [&](const std::filesystem::path& word) {
        std::error_code not_a_name;
        return word.is_relative() && is_regular_file(directory / word, not_a_name);
      })) {
    notes.emplace_back(
        "The command names no file of the revision, so every revision may be running the same "
        "program.");
  }
  const absl::StatusOr<std::string> old_config = FingerprintOfFile(directory / command.config_name);
  if (old_config.ok() && old_config != FingerprintOfFile(std::filesystem::path(command.config_dir) /
                                                         command.config_name)) {
    notes.push_back(
        command.config_name +
        " has changed. Every revision runs with today's, so that change is not measured.");
  }
}

}  // namespace

absl::Status Builds::Build(Job& job) {
  SolverCommand& command = job.command;
  const bool is_revision = !command.revision.commit.empty();
  const auto key = std::pair(command.directory, command.build);
  if (!failures_.contains(key)) {
    RETURN_IF_ERROR(is_revision ? CheckOutAndBuild(job) : RunBuild(job));
    failures_[key] = command.build_failure;
  }
  command.build_failure = failures_.at(key);
  if (is_revision && command.build_failure.empty()) NoteWhatIsTodays(command, job.record.notes);
  return absl::OkStatus();
}

absl::Status BuildSolvers(Config& config) {
  std::map<std::string, Job> built;
  std::map<std::vector<std::string>, std::vector<Job*>> sharing;  // by their build
  std::vector<Job*> in_order;
  for (const Job& job : config.jobs) {
    if (job.command.build.empty() && job.command.revision.commit.empty()) continue;
    const auto [entry, is_new] = built.try_emplace(job.record.cell.task, job);
    if (!is_new) continue;
    std::vector<Job*>& alike = sharing[job.command.build];
    if (alike.empty()) in_order.push_back(&entry->second);
    alike.push_back(&entry->second);
  }
  Builds builds;
  for (const Job* first : in_order) {
    for (Job* job : sharing.at(first->command.build)) {
      RETURN_IF_ERROR(builds.Build(*job));
      // Before any other build, so that it shows if one replaces this program.
      Identify(*job, config.not_sources);
    }
  }
  for (std::vector<Job>* jobs : {&config.jobs, &config.filtered_out}) {
    for (Job& job : *jobs) {
      const auto found = built.find(job.record.cell.task);
      if (found != built.end()) TakeIdentity(found->second, job);
    }
  }
  return absl::OkStatus();
}

}  // namespace eulerank::bench
