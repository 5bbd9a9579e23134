#include "experiment/solver_config.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "io/fingerprint.h"
#include "support/process.h"

namespace eulerank::bench {
namespace {

std::vector<std::string> CommandWords(const YamlValue& value,
                                      const std::filesystem::path& directory) {
  std::vector<std::string> words;
  if (value.is_list()) {
    for (const YamlValue& word : value.Items()) words.push_back(word.Word());
  } else if (value.Text().find_first_of("\"'\\|&;<>$`*") == std::string::npos) {
    words = absl::StrSplit(value.Text(), absl::ByAnyChar(" \t\n"), absl::SkipEmpty());
  }
  if (words.empty()) {
    value.Refuse(
        R"(no shell runs it, so give a list of words, such as [./solver, "{graph}", "{out}"])");
  }
  for (std::string& word : words) word = WithHomeExpanded(word);
  if (!absl::StrContains(words[0], '/') && is_regular_file(directory / words[0]))
    words[0] = "./" + words[0];
  return words;
}

// Later words may name files that the solver writes.
std::vector<std::string> FilesBeforePlaceholders(const SolverCommand& command) {
  std::vector<std::string> files;
  for (const std::string& word : command.words) {
    if (absl::StrContains(word, "{graph}") || absl::StrContains(word, "{out}")) break;
    const std::filesystem::path file = std::filesystem::path(command.directory) / word;
    if (std::error_code not_a_name; is_regular_file(file, not_a_name)) files.push_back(file);
  }
  return files;
}

// The commit of the checkout that holds its script or program, else their fingerprint.
std::string VersionOf(const SolverCommand& command) {
  if (command.files.empty()) return "";
  const absl::StatusOr<std::string> commit =
      OutputOf({"git", "describe", "--always", "--dirty", "--abbrev=12", "--exclude=*"},
               {.directory = std::filesystem::path(command.files.back()).parent_path(),
                .hidden = {"GIT_DIR=", "GIT_INDEX_FILE=", "GIT_WORK_TREE="}});  // as a hook has
  return commit.ok() ? std::string(absl::StripAsciiWhitespace(*commit))
                     : "file " + command.fingerprint.substr(0, 8);
}

}  // namespace

NamedSolver ReadSolverItem(const YamlValue& item) {
  item.ExpectKeys({"name", "command", "exact", "peer", "only_if"});
  NamedSolver solver{.name = item.Get("name").Text()};
  if (std::ranges::any_of(solver.name, [](char c) { return absl::ascii_iscntrl(c) || c == '/'; })) {
    item.Get("name").Refuse("it has a slash or a control character");
  }
  if (const auto flag = item.Find("exact")) solver.exact = flag->Flag();
  if (const auto flag = item.Find("peer")) solver.peer = flag->Flag();
  if (solver.peer && !solver.exact) item.Refuse("a peer must be exact");

  SolverCommand& command = solver.command;
  command.directory = absolute(item.file()).parent_path();
  command.words = CommandWords(item.Get("command"), command.directory);
  for (const std::string placeholder : {"{graph}", "{out}"}) {
    if (!absl::StrContains(absl::StrJoin(command.words, " "), placeholder))
      item.Get("command").Refuse("it has no " + placeholder);
  }
  command.files = FilesBeforePlaceholders(command);
  command.fingerprint = FingerprintOfFiles(command.files);
  solver.version = VersionOf(command);

  if (const auto condition = item.Find("only_if")) {
    const std::vector<std::string> words = CommandWords(*condition, command.directory);
    if (!OutputOf(words, {.directory = command.directory}).ok()) {
      solver.unavailable = "`" +
                           absl::StrJoin(words, " ",
                                         [](std::string* out, const std::string& word) {
                                           *out += ShellQuoted(word);
                                         }) +
                           "` fails";
    }
  }
  return solver;
}

}  // namespace eulerank::bench
