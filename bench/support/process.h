// Runs another program, without a shell. It cannot outlive this one, however this one ends.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace eulerank::bench {

struct ProcessOptions {
  std::string input;
  std::filesystem::path directory;       // empty: ours
  std::uint64_t memory_limit_bytes = 0;  // resident; 0: none
  bool show_errors = false;              // its standard error is ours, and is not captured
};

struct ProcessResult {
  int exit_status = 0;
  int signal = 0;  // that ended it, if one did
  std::string out;
  std::string err;
  std::uint64_t peak_memory_bytes = 0;

  bool ok() const { return exit_status == 0 && signal == 0; }

  // How it ended, with the end of its standard error.
  std::string Failure() const;
};

// `command[0]` is looked up on PATH; if it cannot be started, the exit status is 127.
absl::StatusOr<ProcessResult> RunProcess(std::vector<std::string> command,
                                         const ProcessOptions& options = {});

// Its standard output, or an error unless it succeeded.
absl::StatusOr<std::string> OutputOf(std::vector<std::string> command,
                                     const ProcessOptions& options = {});

// As one word for a POSIX shell.
std::string ShellQuoted(const std::string& text);

}  // namespace eulerank::bench
