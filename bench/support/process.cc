#include "support/process.h"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstring>
#include <fstream>
#include <thread>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "base/status_macros.h"

namespace eulerank::bench {
namespace {

// A child's stream. Unlike a pipe it never blocks, and unlike a file it works on a full disk.
class MemoryFile {
 public:
  MemoryFile() : descriptor_(memfd_create("eulerank", MFD_CLOEXEC)) {}
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { close(descriptor_); }

  int descriptor() const { return descriptor_; }

  bool Fill(const std::string& content) const {
    return pwrite(descriptor_, content.data(), content.size(), 0) == std::ssize(content);
  }

  std::string Content() const {
    std::string content(std::max<off_t>(lseek(descriptor_, 0, SEEK_END), 0), '\0');
    content.resize(std::max<ssize_t>(pread(descriptor_, content.data(), content.size(), 0), 0));
    return content;
  }

 private:
  int descriptor_;
};

std::uint64_t ResidentBytes(pid_t process) {
  std::uint64_t pages = 0;
  std::ifstream(absl::StrCat("/proc/", process, "/statm")) >> pages >> pages;
  return pages * sysconf(_SC_PAGESIZE);
}

// Watches resident memory rather than limiting address space, which threads reserve generously.
ProcessResult AwaitProcess(pid_t child, std::uint64_t memory_limit_bytes) {
  int status = 0;
  rusage usage{};
  while (wait4(child, &status, memory_limit_bytes > 0 ? WNOHANG : 0, &usage) == 0) {
    if (ResidentBytes(child) > memory_limit_bytes) kill(child, SIGKILL);
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  return {.exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : 0,
          .signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0,
          .peak_memory_bytes = static_cast<std::uint64_t>(usage.ru_maxrss) * 1024};
}

}  // namespace

std::string ProcessResult::Failure() const {
  constexpr std::size_t kMostBytes = 400;
  const std::string tail(
      absl::StripAsciiWhitespace(err.substr(err.size() - std::min(err.size(), kMostBytes))));
  if (signal == 0) return tail.empty() ? absl::StrCat("exit status ", exit_status) : tail;
  return absl::StrCat("ended by signal ", signal, " (", strsignal(signal), ")",
                      tail.empty() ? "" : ": ", tail);
}

absl::StatusOr<ProcessResult> RunProcess(std::vector<std::string> command,
                                         const ProcessOptions& options) {
  std::vector<char*> argv(command.size() + 1, nullptr);
  std::ranges::transform(command, argv.begin(), [](std::string& word) { return word.data(); });
  const std::string not_started = absl::StrCat("cannot start ", command[0], ": is it installed?\n");
  const MemoryFile in;
  const MemoryFile out;
  const MemoryFile err;
  std::signal(SIGCHLD, SIG_DFL);  // if our own parent had it ignored, there would be no status
  const pid_t parent = getpid();
  const pid_t child = in.Fill(options.input) && err.descriptor() >= 0 ? fork() : -1;
  if (child < 0) {
    return absl::UnavailableError(absl::StrCat("cannot start ", command[0], ": ", strerror(errno)));
  }
  if (child == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(in.descriptor(), STDIN_FILENO);
    dup2(out.descriptor(), STDOUT_FILENO);
    if (!options.show_errors) dup2(err.descriptor(), STDERR_FILENO);
    if (getppid() == parent &&
        (options.directory.empty() || chdir(options.directory.c_str()) == 0)) {
      execvp(command[0].c_str(), argv.data());
    }
    [[maybe_unused]] const auto written =
        write(STDERR_FILENO, not_started.data(), not_started.size());
    _exit(127);
  }
  ProcessResult result = AwaitProcess(child, options.memory_limit_bytes);
  result.out = out.Content();
  result.err = err.Content();
  return result;
}

absl::StatusOr<std::string> OutputOf(std::vector<std::string> command,
                                     const ProcessOptions& options) {
  const std::string program = command[0];
  ASSIGN_OR_RETURN(ProcessResult result, RunProcess(std::move(command), options));
  if (result.ok()) return std::move(result.out);
  return absl::UnavailableError(absl::StrCat(program, " failed: ", result.Failure()));
}

std::string ShellQuoted(const std::string& text) {
  const auto plain = [](char c) { return absl::ascii_isalnum(c) || absl::StrContains("_-./", c); };
  if (!text.empty() && std::ranges::all_of(text, plain)) return text;
  return absl::StrCat("'", absl::StrReplaceAll(text, {{"'", R"('\'')"}}), "'");
}

}  // namespace eulerank::bench
