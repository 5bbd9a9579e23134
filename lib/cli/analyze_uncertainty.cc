// `analyze chance` and `analyze ranks`.
#include <algorithm>
#include <memory>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "analysis/input_checks.h"
#include "base/status_macros.h"
#include "cli/analyze.h"
#include "cli/graph_input.h"
#include "eulerank/uncertainty.h"
#include "graph/weights.h"
#include "hierarchy/score.h"

namespace eulerank::cli {
namespace {

struct TrialArguments {
  std::uint32_t count = 0;
  TrialOptions options;
};

TrialOptions WithProgress(const AnalysisInput& input, const TrialArguments& arguments,
                          const char* trials) {
  TrialOptions options = arguments.options;
  options.threads = input.read.threads;
  options.progress = [&, trials](std::uint32_t done) {
    input.progress->StartStep(absl::StrCat(done, " of ", arguments.count, " ", trials, " done"));
  };
  input.progress->StartStep("ranking the graph");
  return options;
}

std::string VerdictOn(const Chance& chance, std::uint32_t max_levels) {
  if (chance.scores.size() < 20) return "So few shuffles cannot give a p_value under 0.05.";
  if (std::ranges::count(chance.scores, chance.score) == std::ssize(chance.scores))
    return "Every shuffle scores the same, so this test cannot tell.";
  if (chance.p_value >= 0.05)
    return "Chance often does as well: this is no evidence of a hierarchy.";
  return IsNextToNoHierarchy(chance.score, max_levels)
             ? "Chance seldom does as well, but at so low a score there is next to no hierarchy."
             : "Chance seldom does as well: the directions of the edges are more than noise.";
}

absl::StatusOr<Findings> FindChance(const AnalysisInput& input, const TrialArguments& arguments) {
  ASSIGN_OR_RETURN(const NamedGraph named, LoadForAnalysis(input, input.graph));
  ASSIGN_OR_RETURN(
      const Chance chance,
      CompareWithChance(named.graph, arguments.count, WithProgress(input, arguments, "shuffles")));
  Findings findings{.json = {{"score", chance.score},
                             {"chance_mean", chance.mean},
                             {"chance_sd", chance.sd},
                             {"p_value", chance.p_value}}};
  Table table{
      .title = "The hierarchy's score beside that of " + Counted(arguments.count, "shuffle"),
      .rows = {{}},
      .notes = {VerdictOn(chance, arguments.options.max_levels),
                absl::StrFormat(
                    "In a shuffle, a coin decides whether each pair of vertices swaps its two "
                    "directions. p_value is how often that scores as high, and cannot be under "
                    "%.3g here.",
                    1 / (arguments.count + 1.0))}};
  for (const auto& [key, value] : findings.json.items()) {
    table.header.push_back(key);
    table.rows[0].push_back(absl::StrFormat("%#.3g", value.get<double>()));
  }
  findings.json.update({{"shuffles", arguments.count}, {"seed", arguments.options.seed}});
  findings.tables.push_back(std::move(table));
  return findings;
}

std::vector<std::string> NotesOnRanks(const Graph& graph, std::uint32_t resamples) {
  std::vector<std::string> notes = {
      "For each level from level to highest_level, some best ranking puts the vertex there.",
      "standing is the place from 0 (bottom) to 1 (top): by level, then by in-degree minus "
      "out-degree."};
  if (resamples == 0) return notes;
  notes.push_back(absl::StrCat(
      "low to high is a 90% range of the standing, from ", Counted(resamples, "resample"),
      graph.weighted() ? ". The weights are taken for counts of " : ". The edges are taken for ",
      Counted(TotalWeight(graph), "independent game"),
      ". The range of a vertex with few games is too narrow."));
  if (resamples < 100)
    notes.emplace_back("With so few resamples the ranges are rough: take 200 or more.");
  if (!graph.weighted() && graph.repeats_merged() > 0)
    notes.emplace_back("Repeated rows were merged. If each is a game, pass --keep-repeats.");
  return notes;
}

absl::StatusOr<Findings> FindRanks(const AnalysisInput& input, const TrialArguments& arguments) {
  ASSIGN_OR_RETURN(const NamedGraph named, LoadForAnalysis(input, input.graph));
  const bool resamples = arguments.count > 0;
  if (resamples) RETURN_IF_ERROR(CheckWeightsAreCounts(named.unit));
  ASSIGN_OR_RETURN(
      const std::vector<RankRange> ranges,
      FindRankRanges(named.graph, arguments.count, WithProgress(input, arguments, "resamples")));
  std::vector<Vertex> order(ranges.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](Vertex v) { return ranges[v].standing; });

  Findings findings{.json = {{"resamples", arguments.count}, {"seed", arguments.options.seed}}};
  Table table{.title = "How sure each vertex's place is",
              .header = {"vertex", "level", "highest_level", "standing"},
              .notes = NotesOnRanks(named.graph, arguments.count)};
  if (resamples) table.header.insert(table.header.end(), {"low", "high"});
  for (const Vertex v : order) {
    const auto& [level, highest, standing, low, high] = ranges[v];
    if (input.wants_json) {
      nlohmann::ordered_json& row = findings.json["ranks"].emplace_back();
      row = {{"vertex", named.names[v]},
             {"level", level},
             {"highest_level", highest},
             {"standing", standing}};
      if (resamples) row.update({{"low", low}, {"high", high}});
      continue;
    }
    const auto place = [](double value) { return absl::StrFormat("%.3f", value); };
    table.rows.push_back({named.names[v], absl::StrCat(level), absl::StrCat(highest),
                          place(standing), place(low), place(high)});
    table.rows.back().resize(table.header.size());
  }
  findings.tables.push_back(std::move(table));
  return findings;
}

// `flag` sets the number of trials.
void OnTrials(CLI::App& command, const char* flag, std::uint32_t usual, const char* help,
              absl::StatusOr<Findings> (*find)(const AnalysisInput&, const TrialArguments&)) {
  const auto arguments = std::make_shared<TrialArguments>(TrialArguments{.count = usual});
  OnAnalysis(
      command, [=](const AnalysisInput& input) { return find(input, *arguments); },
      /*takes_weights=*/true);
  command.add_option(flag, arguments->count, help)
      ->check(CLI::Range(std::int64_t{0}, std::int64_t{kMaxTrials}).description(""))
      ->capture_default_str();
  AddSeedOption(command, arguments->options.seed, "Of the random draws");
  AddMaxLevelsOption(command, arguments->options.max_levels);
}

}  // namespace

void AddChanceAnalysis(CLI::App& analyze) {
  CLI::App& command = *analyze.add_subcommand("chance", "Whether chance gives as much hierarchy");
  OnTrials(command, "--shuffles", 199, "How many shuffled graphs to solve", FindChance);
  command.footer("Example:\n  eulerank analyze chance games.csv --winner winner");
}

void AddRanksAnalysis(CLI::App& analyze) {
  CLI::App& command = *analyze.add_subcommand("ranks", "How sure each vertex's place is");
  OnTrials(command, "--resamples", 0, "Resample the games this often, for a range of each standing",
           FindRanks);
  command.footer("Example:\n  eulerank analyze ranks games.csv --winner winner --resamples 200");
}

}  // namespace eulerank::cli
