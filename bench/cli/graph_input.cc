#include "cli/graph_input.h"

#include <iostream>

#include "io/option_names.h"

namespace eulerank::bench {
namespace {

void AddFormatOption(CLI::App& group, ReadOptions& options) {
  group
      .add_option_function<std::string>(
          "--format", [&](const std::string& name) { options.format = FormatsByName().at(name); },
          "Do not recognise the format by content")
      ->transform(CLI::IsMember(FormatsByName(), CLI::ignore_case))
      ->group("Input");
}

char DelimiterOption(const std::string& name) {
  if (const std::optional<char> delimiter = DelimiterNamed(name)) return *delimiter;
  throw CLI::ValidationError("--delimiter", "give tab, space, comma, semicolon or one character");
}

}  // namespace

void AddReadOptions(CLI::App& command, ReadOptions& options) {
  AddFormatOption(command, options);
  for (CLI::Option* option : {
           command.add_option_function<std::string>(
               "--delimiter",
               [&](const std::string& name) { options.delimiter = DelimiterOption(name); },
               "tab, space, comma, semicolon or one character"),
           command.add_flag_function(
               "--header,!--no-header", [&](std::int64_t given) { options.header = given > 0; },
               "Whether the first row names the columns"),
           command.add_option("--source", options.source_column,
                              "The column of sources: its name, or its number from 1"),
           command.add_option("--target", options.target_column, "The column of targets"),
           command.add_flag("--reverse", options.reverse, "Reverse every edge"),
           command.add_flag("--weighted", options.weighted,
                            "Use the file's own weights; repeats add up"),
           command
               .add_option("--weight", options.weight_column,
                           "The same, from this column or attribute")
               ->check([](const std::string& name) { return name.empty() ? "name a column" : ""; }),
           command.add_flag("--keep-repeats", options.keep_repeats,
                            "Keep repeated edges as parallel ones"),
           command.add_flag("--as-directed", options.as_directed,
                            "Take the rows of an undirected graph as directed"),
           command.add_flag("--skip-missing", options.skip_missing,
                            "Leave out rows that lack a source or a target"),
           command.add_option("--names", options.name_attribute,
                              "GML and GraphML: name the vertices by this attribute"),
       }) {
    option->group("Input");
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
