#include "support/process.h"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <cstring>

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
    // Only the write after a short one says what is wrong.
    for (ssize_t done = 0, more = 0; done < std::ssize(content); done += more) {
      more = pwrite(descriptor_, content.data() + done, content.size() - done, done);
      if (more <= 0) return false;
    }
    return descriptor_ >= 0;
  }

  std::string Content() const {
    const off_t size = std::max<off_t>(lseek(descriptor_, 0, SEEK_END), 0);
    std::string content(std::min(size, kMostOutputBytes), '\0');
    const ssize_t read =
        pread(descriptor_, content.data(), content.size(), size - std::ssize(content));
    content.resize(std::max<ssize_t>(read, 0));
    return content;
  }

 private:
  int descriptor_;
};

std::vector<std::string> EnvironmentFor(const ProcessOptions& options) {
  std::vector<std::string> variables = options.added;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const auto hides = [&](const std::string& prefix) { return absl::StartsWith(*entry, prefix); };
    if (std::ranges::none_of(options.hidden, hides)) variables.emplace_back(*entry);
  }
  return variables;
}

std::vector<char*> NullTerminated(std::vector<std::string>& words) {
  std::vector<char*> pointers(words.size() + 1, nullptr);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  return pointers;
}

std::string HowItEnded(const ProcessResult& result, const std::string& errors) {
  if (result.signal == 0)
    return errors.empty() ? absl::StrCat("exit status ", result.exit_status) : errors;
  return absl::StrCat("ended by signal ", result.signal, " (", strsignal(result.signal), ")",
                      errors.empty() ? "" : ": ", errors);
}

}  // namespace

ProcessResult EndedWith(int wait_status) {
  return {.exit_status = WIFEXITED(wait_status) ? WEXITSTATUS(wait_status) : 0,
          .signal = WIFSIGNALED(wait_status) ? WTERMSIG(wait_status) : 0};
}

std::string EndOfOutput(const std::string& output, std::size_t most_bytes) {
  return std::string(absl::StripAsciiWhitespace(
      output.substr(output.size() - std::min(output.size(), most_bytes))));
}

absl::Status ProcessResult::CheckNotInterrupted() const {
  if (signal != SIGINT && signal != SIGTERM) return absl::OkStatus();
  return absl::CancelledError("interrupted: the same command goes on from here");
}

std::string ProcessResult::Failure() const { return HowItEnded(*this, EndOfOutput(err)); }

std::string ProcessResult::FailureAndOutput(std::size_t most_bytes) const {
  const std::string output = EndOfOutput(out, most_bytes);
  return absl::StrCat(HowItEnded(*this, EndOfOutput(err, most_bytes)),
                      output.empty() ? "" : "; it printed: ", output);
}

absl::StatusOr<ProcessResult> RunProcess(std::vector<std::string> command,
                                         const ProcessOptions& options) {
  std::vector<std::string> variables = EnvironmentFor(options);
  const std::vector<char*> argv = NullTerminated(command);
  const std::vector<char*> environment = NullTerminated(variables);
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
      execvpe(command[0].c_str(), argv.data(), environment.data());
    }
    [[maybe_unused]] const auto written =
        write(STDERR_FILENO, not_started.data(), not_started.size());
    _exit(127);
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  ProcessResult result = EndedWith(status);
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

absl::StatusOr<std::filesystem::path> MakeTemporaryFolder() {
  std::string folder = absolute(std::filesystem::temp_directory_path()) / "eulerank-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) return absl::UnavailableError("cannot create " + folder);
  return folder;
}

std::string ShellQuoted(const std::string& text) {
  const auto plain = [](char c) { return absl::ascii_isalnum(c) || absl::StrContains("_-./", c); };
  if (!text.empty() && std::ranges::all_of(text, plain)) return text;
  return absl::StrCat("'", absl::StrReplaceAll(text, {{"'", R"('\'')"}}), "'");
}

std::string ShellWords(const std::vector<std::string>& words) {
  std::string line;
  for (const std::string& word : words)
    absl::StrAppend(&line, line.empty() ? "" : " ", ShellQuoted(word));
  return line;
}

}  // namespace eulerank::bench
