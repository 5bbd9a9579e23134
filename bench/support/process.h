// Runs another program, without a shell. It cannot outlive this one, however this one ends.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace eulerank::bench {

// Of a program's standard output or error, only this much of the end is kept.
inline constexpr std::int64_t kMostOutputBytes = 32 << 20;

// And a message quotes this much.
inline constexpr std::size_t kMostQuotedBytes = 400;

struct ProcessOptions {
  std::string input;
  std::filesystem::path directory;  // empty: ours
  bool show_errors = false;         // its standard error is ours, and is not captured

  // Its environment is ours, without the variables that start with one of `hidden`, and with
  // `added`.
  std::vector<std::string> hidden;
  std::vector<std::string> added;  // "NAME=value"
};

struct ProcessResult {
  int exit_status = 0;
  int signal = 0;  // that ended it, if one did
  std::string out;
  std::string err;

  bool ok() const { return exit_status == 0 && signal == 0; }

  // Cancelled, if the user or a scheduler ended it.
  absl::Status CheckNotInterrupted() const;

  // How it ended, with the end of its standard error.
  std::string Failure() const;

  // The same with the end of its standard output, where other people's programs often say why.
  std::string FailureAndOutput(std::size_t most_bytes = kMostQuotedBytes) const;
};

// The last of an output, without blanks around it.
std::string EndOfOutput(const std::string& output, std::size_t most_bytes = kMostQuotedBytes);

// How a process ended, from the status that wait() gave.
ProcessResult EndedWith(int wait_status);

// `command[0]` is looked up on PATH; if it cannot be started, the exit status is 127.
absl::StatusOr<ProcessResult> RunProcess(std::vector<std::string> command,
                                         const ProcessOptions& options = {});

// Its standard output, or an error unless it succeeded.
absl::StatusOr<std::string> OutputOf(std::vector<std::string> command,
                                     const ProcessOptions& options = {});

// For the files of a program. The caller removes it.
absl::StatusOr<std::filesystem::path> MakeTemporaryFolder();

// As one word for a POSIX shell.
std::string ShellQuoted(const std::string& text);
std::string ShellWords(const std::vector<std::string>& words);  // each so, as a command line

}  // namespace eulerank::bench
