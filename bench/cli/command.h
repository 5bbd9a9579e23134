// The subcommands, one file each.
#pragma once

#include <CLI/CLI.hpp>
#include <filesystem>
#include <functional>

#include "absl/status/statusor.h"
#include "base/message.h"

namespace eulerank::bench {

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

void AddDataDirOption(CLI::App& command, std::filesystem::path& data_dir);

void AddSolveCommand(CLI::App& app);
void AddVerifyCommand(CLI::App& app);
void AddCutCommand(CLI::App& app);
void AddDrawCommand(CLI::App& app);
void AddRunCommand(CLI::App& app);
void AddReportCommand(CLI::App& app);
void AddCompareCommand(CLI::App& app);
void AddCompareBuildsCommand(CLI::App& app);
void AddCompareSolversCommand(CLI::App& app);
void AddHistoryCommand(CLI::App& app);
void AddTrendCommand(CLI::App& app);
void AddDatasetsCommand(CLI::App& app);
void AddGenerateCommand(CLI::App& app);
void AddAnalyzeCommand(CLI::App& app);
void AddInternalCommands(CLI::App& app);

}  // namespace eulerank::bench
