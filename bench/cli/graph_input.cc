#include "cli/graph_input.h"

#include <iostream>
#include <map>

namespace eulerank::bench {
namespace {

void AddFormatOption(CLI::App& group, ReadOptions& options) {
  static const std::map<std::string, Format> formats = {
      {"edges", Format::kEdgeList},   {"csv", Format::kCsv},     {"tsv", Format::kTsv},
      {"mtx", Format::kMatrixMarket}, {"pajek", Format::kPajek}, {"gml", Format::kGml},
      {"graphml", Format::kGraphMl}};
  group
      .add_option_function<std::string>(
          "--format", [&](const std::string& name) { options.format = formats.at(name); },
          "Do not recognise the format by content")
      ->transform(CLI::IsMember(formats, CLI::ignore_case))
      ->group("Input");
}

char DelimiterNamed(const std::string& name) {
  static const std::map<std::string, char> named = {
      {"tab", '\t'}, {"\\t", '\t'}, {"space", ' '}, {"comma", ','}, {"semicolon", ';'}};
  if (named.contains(name)) return named.at(name);
  if (name.size() == 1) return name[0];
  throw CLI::ValidationError("--delimiter", "give tab, space, comma, semicolon or one character");
}

}  // namespace

void AddReadOptions(CLI::App& command, ReadOptions& options) {
  AddFormatOption(command, options);
  for (CLI::Option* option : {
           command.add_option_function<std::string>(
               "--delimiter",
               [&](const std::string& name) { options.delimiter = DelimiterNamed(name); },
               "tab, space, comma, semicolon or one character"),
           command.add_flag_function(
               "--header,!--no-header", [&](std::int64_t given) { options.header = given > 0; },
               "Whether the first row names the columns"),
           command.add_option("--source", options.source_column,
                              "The column of sources: its name, or its number from 1"),
           command.add_option("--target", options.target_column, "The column of targets"),
           command.add_flag("--reverse", options.reverse, "Reverse every edge"),
           command.add_flag("--keep-repeats", options.keep_repeats,
                            "Keep repeated edges as parallel ones"),
           command.add_flag("--as-directed", options.as_directed,
                            "Take the rows of an undirected graph as directed"),
       }) {
    option->group("Input");
  }
}

absl::StatusOr<NamedGraph> LoadGraph(const std::string& path, const ReadOptions& options) {
  absl::StatusOr<NamedGraph> input = ReadGraph(path, options);
  if (input.ok())
    std::cerr << (path == "-" ? "standard input" : path) + ": " + input->summary + "\n";
  return input;
}

}  // namespace eulerank::bench
