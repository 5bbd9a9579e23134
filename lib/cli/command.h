// What all subcommands share, those of the harness too.
#pragma once

#include <CLI/CLI.hpp>
#include <functional>

#include "absl/status/statusor.h"
#include "base/message.h"

namespace eulerank::cli {

enum class Exit { kSuccess = 0, kCheckFailed = 1, kBadInput = 2 };

// "--skip-missing", "--format matrix", "--no-header"
std::string AsFlag(const Option& option);

// An error is printed, and ends the program with kBadInput.
using Action = std::function<absl::StatusOr<Exit>()>;

// Runs `action` once the whole command line is parsed, if it chose `command`.
void OnCommand(CLI::App& command, Action action);

// FailedPrecondition is a failed check, and is printed; any other error is passed on.
absl::StatusOr<Exit> CheckFailedOrError(const absl::Status& error);

// Refuses the empty word that an unset shell variable leaves.
CLI::Validator NamesAPath();

}  // namespace eulerank::cli
