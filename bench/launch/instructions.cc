#include "launch/instructions.h"

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <numeric>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "experiment/serial.h"
#include "support/keeper.h"

namespace eulerank::bench {
namespace {

absl::Status CannotCount(const std::string& cause) {
  return absl::UnavailableError("cannot count its instructions under Valgrind: " + cause);
}

std::optional<double> SummaryOf(const std::filesystem::path& cachegrind_file) {
  std::ifstream file(cachegrind_file);
  for (std::string line; std::getline(file, line);) {
    absl::string_view rest = line;
    double count = 0;
    if (absl::ConsumePrefix(&rest, "summary:") && absl::SimpleAtod(rest, &count)) return count;
  }
  return std::nullopt;
}

absl::StatusOr<std::vector<double>> CountEachProcess(std::vector<std::string> words,
                                                     const Limits& limits,
                                                     const ProcessOptions& options) {
  ASSIGN_OR_RETURN(const std::filesystem::path folder, MakeTemporaryFolder());
  const absl::Cleanup remove_folder = [&] { remove_all(folder); };
  const std::string pattern = absl::StrReplaceAll(folder.string(), {{"%", "%%"}}) + "/%p";
  words.insert(words.begin(),
               {"valgrind", "--tool=cachegrind", "--quiet", "--cache-sim=no", "--branch-sim=no",
                "--trace-children=yes", "--vgdb=no", "--log-file=" + pattern + ".log",
                "--cachegrind-out-file=" + pattern});
  ASSIGN_OR_RETURN(const KeptProcess run, RunKept(words, {limits.CountingSeconds()}, options));
  RETURN_IF_ERROR(run.result.CheckNotInterrupted());
  if (run.usage.over_time)
    return CannotCount(absl::StrCat("it took over ", limits.CountingSeconds(), " s"));
  if (run.result.signal == SIGILL)
    return CannotCount("it uses instructions that Valgrind lacks. Build it without AVX-512");
  if (!run.result.ok() && !OutputOf({"valgrind", "--version"}, options).ok())
    return CannotCount("install valgrind");
  if (!run.result.ok()) return CannotCount(run.result.FailureAndOutput());
  std::vector<double> counts;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (const std::optional<double> count = SummaryOf(entry.path())) counts.push_back(*count);
  }
  if (counts.empty()) return CannotCount("it left no count");
  return counts;
}

}  // namespace

absl::StatusOr<double> InstructionsOfCommand(const std::vector<std::string>& words,
                                             const Job& job) {
  ProcessOptions options{.directory = job.command.directory};
  if (std::getenv("PYTHONHASHSEED") == nullptr) options.added = {"PYTHONHASHSEED=0"};
  ASSIGN_OR_RETURN(const std::vector<double> counts, CountEachProcess(words, job.limits, options));
  return std::reduce(counts.begin(), counts.end());
}

absl::StatusOr<double> InstructionsOfSolve(const Job& job) {
  ASSIGN_OR_RETURN(const std::vector<double> counts,
                   CountEachProcess({absl::StrCat("/proc/", getpid(), "/exe"), kCountCommand},
                                    job.limits, {.input = ToJson(std::vector{job})}));
  if (counts.size() != 2) return CannotCount("it left no count of its loading");
  return std::abs(counts[0] - counts[1]);
}

// Before Valgrind 3.22 a count cannot be started midway. But a child inherits the count so far, and
// so one that exits at once tells how much to take off.
void CountOnly(absl::FunctionRef<bool()> work) {
  const pid_t child = fork();
  if (child == 0) _exit(EXIT_SUCCESS);
  waitpid(child, nullptr, 0);
  _exit(work() ? EXIT_SUCCESS : EXIT_FAILURE);
}

}  // namespace eulerank::bench
