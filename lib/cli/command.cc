#include "cli/command.h"

#include <iostream>

#include "absl/strings/str_replace.h"

namespace eulerank::cli {

std::string AsFlag(const Option& option) {
  return absl::StrCat(option.kind == Option::kOff ? "--no-" : "--",
                      absl::StrReplaceAll(option.name, {{"_", "-"}}),
                      option.value.empty() ? "" : " ", option.value);
}

void OnCommand(CLI::App& command, Action action) {
  command.final_callback([action = std::move(action)] {
    const absl::StatusOr<Exit> exit = action();
    if (!exit.ok()) std::cerr << "eulerank: " << Message::Of(exit.status()).Text(AsFlag) << '\n';
    // CLI11's way to hand an exit status to main().
    throw CLI::RuntimeError(static_cast<int>(exit.value_or(Exit::kBadInput)));
  });
}

absl::StatusOr<Exit> CheckFailedOrError(const absl::Status& error) {
  if (!absl::IsFailedPrecondition(error)) return error;
  std::cerr << "eulerank: check failed: " << Message::Of(error).Text(AsFlag) << '\n';
  return Exit::kCheckFailed;
}

CLI::Validator NamesAPath() {
  return {[](const std::string& path) { return path.empty() ? "the path is empty" : ""; }, ""};
}

}  // namespace eulerank::cli
