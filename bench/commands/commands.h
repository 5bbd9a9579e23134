// The subcommands of the harness, one file each.
#pragma once

#include <filesystem>

#include "cli/command.h"

namespace eulerank::bench {

using cli::CheckFailedOrError, cli::Exit, cli::NamesAPath, cli::OnCommand;

inline void AddDataDirOption(CLI::App& command, std::filesystem::path& data_dir) {
  command
      .add_option("--data-dir", data_dir,
                  "Where the manifest's graphs are [$EULERANK_DATA_DIR, or datasets]")
      ->check(NamesAPath());
}

void AddRunCommand(CLI::App& app);
void AddReportCommand(CLI::App& app);
void AddCompareCommand(CLI::App& app);
void AddCompareBuildsCommand(CLI::App& app);
void AddCompareSolversCommand(CLI::App& app);
void AddHistoryCommand(CLI::App& app);
void AddTrendCommand(CLI::App& app);
void AddDatasetsCommand(CLI::App& app);
void AddInternalCommands(CLI::App& app);

}  // namespace eulerank::bench
