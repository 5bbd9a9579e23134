#include "cli/graph_input.h"

#include <iostream>

#include "io/options.h"

namespace eulerank::bench {
namespace {

CLI::Option* AddReadOption(CLI::App& command, const ReadOption& option, ReadOptions& options) {
  const auto set = [&](const auto& value) {
    if (const absl::Status status = option.Set(options, value); !status.ok())
      throw CLI::ValidationError(option.flag(), std::string(status.message()));
  };
  if (option.field.words == 0) {
    return command.add_flag_function(
        option.flag() + (option.field.negatable ? ",!--no-" + option.name : ""),
        [set](std::int64_t given) { set(given > 0); }, option.help);
  }
  if (option.field.words == 2) {
    return command.add_option_function<std::vector<std::string>>(option.flag(), set, option.help)
        ->expected(2)
        ->allow_extra_args(false);
  }
  return command.add_option_function<std::string>(option.flag(), set, option.help)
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
  absl::StatusOr<NamedGraph> input = ReadGraph(path, options);
  if (input.ok())
    std::cerr << (path == "-" ? "standard input" : path) + ": " + input->summary + "\n";
  return input;
}

}  // namespace eulerank::bench
