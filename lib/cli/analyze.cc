// `analyze`, and those of its subcommands that need no more than a table.
#include "base/counted.h"
#include "cli/commands.h"
#include "cli/question_command.h"
#include "eulerank/uncertainty.h"

namespace eulerank::cli {
namespace {

std::string ChanceText(const Found& found) {
  const Count shuffles = found.findings.Get<Count>("shuffles");
  std::vector<Shown> figures = {{"score"}, {"chance_mean"}, {"chance_sd"}, {"p_value"}};
  for (Shown& figure : figures)
    figure.format = [](double number) { return absl::StrFormat("%#.3g", number); };
  Table table = found.FigureTable(
      "The hierarchy's score beside that of " + Counted(shuffles, "shuffle"), figures);
  table.notes.push_back(absl::StrFormat(
      "In a shuffle, a coin decides whether each pair of vertices swaps its two directions. "
      "p_value is how often that scores as high, and cannot be under %.3g here.",
      1 / static_cast<double>(shuffles + 1)));
  return TableText(table);
}

void AddChanceAnalysis(CLI::App& analyze) {
  QuestionCommand command(analyze, ChanceQuestion(), "Whether chance gives as much hierarchy",
                          {.text = ChanceText, .not_in_json = {"scores"}});
  command.AddCount("shuffles", "How many shuffled graphs to solve", 0, kMaxTrials);
  command.AddCount("seed", "Of the random draws");
  command->footer(R"(JSON keys:
  score, chance_mean, chance_sd, p_value, shuffles, seed

Example:
  eulerank analyze chance games.csv --winner winner)");
}

std::string RanksText(const Found& found) {
  Table table = found.RowTable("How sure each vertex's place is", "ranks");
  table.notes.insert(
      table.notes.begin(),
      {"For each level from level to highest_level, some best ranking puts the vertex there.",
       "standing is the place from 0 (bottom) to 1 (top): by level, then by in-degree minus "
       "out-degree."});
  return TableText(table);
}

void AddRanksAnalysis(CLI::App& analyze) {
  QuestionCommand command(analyze, RanksQuestion(), "How sure each vertex's place is",
                          {.text = RanksText});
  command.AddCount("resamples", "Resample the games this often, for a range of each standing", 0,
                   kMaxTrials);
  command.AddCount("seed", "Of the random draws");
  command->footer(R"(JSON keys:
  resamples, seed, and ranks, which has the table's columns for each vertex

Example:
  eulerank analyze ranks games.csv --winner winner --resamples 200)");
}

}  // namespace

void AddAnalyzeCommand(CLI::App& app, AgonyPlotter plotter) {
  CLI::App& analyze = *app.add_subcommand("analyze", "Study a graph's hierarchy");
  analyze.require_subcommand(1);
  AddLevelsAnalysis(analyze, plotter);
  AddChanceAnalysis(analyze);
  AddRanksAnalysis(analyze);
  AddMobilityAnalysis(analyze);
  AddDirectionsAnalysis(analyze);
  AddBoundAnalysis(analyze);
}

}  // namespace eulerank::cli
