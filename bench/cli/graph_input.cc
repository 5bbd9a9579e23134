#include "cli/graph_input.h"

#include <iostream>

#include "base/status_macros.h"
#include "cli/command.h"
#include "io/options.h"
#include "io/reading.h"

namespace eulerank::bench {
namespace {

CLI::Option* AddReadOption(CLI::App& command, const ReadOption& option, ReadOptions& options) {
  const std::string flag = AsFlag({option.name});
  const auto set = [&, flag](const auto& value) {
    if (const absl::Status status = option.Set(options, value); !status.ok())
      throw CLI::ValidationError(flag, std::string(status.message()));
  };
  if (option.field.words == 0) {
    return command.add_flag_function(
        flag + (option.field.negatable ? ",!" + AsFlag(Option::Off(option.name)) : ""),
        [set](std::int64_t given) { set(given > 0); }, option.help);
  }
  if (option.field.words == 2) {
    return command.add_option_function<std::vector<std::string>>(flag, set, option.help)
        ->expected(2)
        ->allow_extra_args(false);
  }
  return command.add_option_function<std::string>(flag, set, option.help)
      ->type_name(option.choices.empty() ? "TEXT" : option.choices);
}

}  // namespace

void AddReadOptions(CLI::App& command, ReadOptions& options) {
  for (const ReadOption& option : ReadOptionTable())
    AddReadOption(command, option, options)->group("Input");
  // An unset variable of the shell must not turn them off.
  for (const char* flag : {"--weight", "--winner"}) {
    command.get_option(flag)->check(
        [](const std::string& name) { return name.empty() ? "name a column" : ""; });
  }
}

void AddMaxLevelsOption(CLI::App& command, std::uint32_t& max_levels, const std::string& help) {
  command.add_option("--max-levels", max_levels, help)
      ->type_name("K")
      ->check(CLI::Range(std::int64_t{1}, std::int64_t{kMaxVertices}).description(""));
}

absl::StatusOr<NamedGraph> LoadGraph(const std::string& path, const ReadOptions& options) {
  ASSIGN_OR_RETURN(ReadResult reading, ReadFile(path, options, AsFlag));
  std::cerr << (path == "-" ? "standard input" : path) + ": " + reading.named.summary + "\n";
  return std::move(reading.named);
}

}  // namespace eulerank::bench
