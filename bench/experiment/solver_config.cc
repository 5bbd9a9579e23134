#include "experiment/solver_config.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "experiment/placeholders.h"
#include "experiment/variants.h"
#include "support/process.h"
#include "support/quantities.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

std::vector<std::string> CommandWords(const YamlValue& value) {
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
  return words;
}

double ReadThreshold(const YamlValue& value) {
  const double share = FractionIn(value.Text()).value_or(-1);
  // The flags take 10 for 10%, so here it is unlikely to mean 1000%.
  if (share >= 0 && share <= 1e4 && (share < 1 || absl::StrContains(value.Text(), '%')))
    return share;
  value.Refuse("expected a share such as 10% or 0.1, not '" + value.Text() + "'");
}

std::map<std::string, CounterRule> ReadCounterRules(const YamlValue& map) {
  std::map<std::string, CounterRule> rules;
  for (const std::string& name : map.Keys()) {
    const YamlValue item = map.Get(name);
    item.ExpectKeys(name == kAnswer ? std::vector<std::string>{"threshold"}
                                    : std::vector<std::string>{"better", "threshold"});
    CounterRule& rule = rules[name];
    if (const auto better = item.Find("better")) {
      const std::string word = better->OneOf({kBetterNames.begin(), kBetterNames.end()});
      rule.better =
          static_cast<Better>(std::ranges::find(kBetterNames, word) - kBetterNames.begin());
    }
    if (const auto threshold = item.Find("threshold")) rule.threshold = ReadThreshold(*threshold);
  }
  return rules;
}

// What all the solver's variants have.
Job ReadCommonKeys(const YamlValue& item) {
  Job job;
  Record& record = job.record;
  record.solver = item.Get("name").Text();
  if (std::ranges::any_of(record.solver, [](char c) { return absl::ascii_iscntrl(c) || c == '/'; }))
    item.Get("name").Refuse("it has a slash or a control character");
  record.command = true;
  if (const auto flag = item.Find("exact")) record.approximate = !flag->Flag();
  if (const auto flag = item.Find("peer")) record.peer = flag->Flag();
  if (record.peer && record.approximate) item.Refuse("a peer must be exact");
  if (const auto flag = item.Find("count_instructions")) job.count_instructions = flag->Flag();
  if (const auto rules = item.Find("counters")) {
    record.counter_rules = ReadCounterRules(*rules);
    if (const auto answer = rules->Find(kAnswer); answer && !record.approximate)
      answer->Refuse("only a solver with `exact: false` may lose some of its answer");
  }
  job.command.config_name = item.file().filename();
  job.command.words = CommandWords(item.Get("command"));
  if (const auto build = item.Find("build")) job.command.build = CommandWords(*build);
  return job;
}

// A kept config says where its solver was. Files beside it come first, as its folder may have
// moved, and those that ship with the program are elsewhere on each machine.
std::filesystem::path FolderOfSolver(const YamlValue& item, const std::vector<std::string>& words) {
  std::filesystem::path own = absolute(item.file()).parent_path();
  const std::optional<YamlValue> origin = item.Find("origin");
  if (!origin) return own;
  for (const std::filesystem::path& folder :
       {own, (origin->Path() / "").parent_path(), ResourceDir() / "configs"}) {
    for (const std::filesystem::path word : Filled(words, {{"config_dir", "."}})) {
      std::error_code not_a_name;
      if (word.is_relative() && !word.filename().string().starts_with('.') &&
          exists(folder / word, not_a_name))
        return folder;
    }
  }
  return own;
}

// An unknown one is no error, since programs in awk or Python have braces of their own.
void NoteUnknownPlaceholders(const YamlValue& command, std::vector<std::string> known,
                             const Variant& variant, std::vector<std::string>& notes) {
  for (const auto& [name, value] : variant.params) known.push_back(name);
  std::vector<std::string> choices;
  choices.reserve(known.size());
  for (const std::string& name : known) choices.push_back("{" + name + "}");
  for (const std::string& name : PlaceholdersIn(CommandWords(command))) {
    if (std::ranges::count(known, name) > 0) continue;
    notes.push_back(absl::StrCat(command.Place(), "the placeholder ",
                                 UnknownChoice("{" + name + "}", choices),
                                 ". The program gets it as it is written."));
  }
}

// Without a parameter's, its variants would all be the same program.
void CheckPlaceholders(const YamlValue& item, const Variant& variant,
                       std::vector<std::string>& notes) {
  const YamlValue command = item.Get("command");
  std::vector<std::string> needed = {"graph", "out"};
  for (const auto& [name, value] : variant.params) needed.push_back(name);
  const std::optional<YamlValue> build = item.Find("build");
  const std::set<std::string> found = PlaceholdersIn(CommandWords(command));
  for (const std::string& name : needed) {
    if (found.contains(name)) continue;
    std::string problem = "it has no {" + name + "}";
    if (build && variant.params.contains(name) &&
        PlaceholdersIn(CommandWords(*build)).contains(name))
      absl::StrAppend(&problem, ". Let each value build a program of its own, such as ./solver-{",
                      name, "}");
    else if (!found.empty())
      absl::StrAppend(&problem, ", only {", absl::StrJoin(found, "}, {"), "}");
    command.Refuse(problem);
  }
  NoteUnknownPlaceholders(command, PlaceholdersOfCell(), variant, notes);
  if (build) NoteUnknownPlaceholders(*build, {"config_dir"}, variant, notes);
}

std::string WhyUnavailable(const YamlValue& condition, const SolverCommand& command) {
  const std::vector<std::string> words = command.ToRun(CommandWords(condition));
  if (OutputOf(words, {.directory = command.directory}).ok()) return "";
  return "`" + ShellWords(words) + "` fails";
}

}  // namespace

NamedSolver ReadSolverItem(const YamlValue& item) {
  item.ExpectKeys({"name", "command", "params", "exact", "peer", "only_if", "build", "counters",
                   "count_instructions", "origin"});
  Job common = ReadCommonKeys(item);
  NamedSolver solver{.name = common.record.solver};
  const std::vector<Variant> variants = VariantsOf(item);
  CheckPlaceholders(item, variants[0], solver.notes);
  std::vector<std::string> words = common.command.words;
  std::ranges::copy(common.command.build, std::back_inserter(words));
  common.command.directory = common.command.config_dir =
      FolderOfSolver(item, Filled(words, variants[0].params));
  for (const auto& [name, params] : variants) {
    Job& job = solver.variants.emplace_back(common);
    job.record.cell.task = name;
    job.record.params = params;
    job.record.command_words = job.command.words = Filled(common.command.words, params);
    job.command.build = Filled(common.command.build, params);
  }
  if (const auto condition = item.Find("only_if"))
    solver.unavailable = WhyUnavailable(*condition, common.command);
  return solver;
}

}  // namespace eulerank::bench
