#include "cli/command.h"

#include <iostream>

namespace eulerank::bench {

void OnCommand(CLI::App& command, Action action) {
  command.final_callback([action = std::move(action)] {
    const absl::StatusOr<Exit> exit = action();
    if (!exit.ok()) std::cerr << "eulerank: " << exit.status().message() << '\n';
    // CLI11's way to hand an exit status to main().
    throw CLI::RuntimeError(static_cast<int>(exit.value_or(Exit::kBadInput)));
  });
}

absl::StatusOr<Exit> CheckFailedOrError(const absl::Status& error) {
  if (!absl::IsFailedPrecondition(error)) return error;
  std::cerr << "eulerank: check failed: " << error.message() << '\n';
  return Exit::kCheckFailed;
}

CLI::Validator NamesAPath() {
  return {[](const std::string& path) { return path.empty() ? "the path is empty" : ""; }, ""};
}

void AddDataDirOption(CLI::App& command, std::filesystem::path& data_dir) {
  command
      .add_option("--data-dir", data_dir,
                  "Where the manifest's graphs are [$EULERANK_DATA_DIR, or datasets]")
      ->check(NamesAPath());
}

}  // namespace eulerank::bench
