#include "base/status_macros.h"
#include "cli/commands.h"
#include "cli/graph_input.h"
#include "cli/question_command.h"

namespace eulerank::cli {
namespace {

std::vector<std::string> PredictorRow(const Found& found, const std::string& name) {
  const auto by_seed = [&](const char* member) {
    return NumbersOf(found.findings.Get<TypedColumn>(name + member));
  };
  const std::vector<double> coverages = by_seed(".coverage_by_seed");
  std::vector<double> measured;  // a split of ties alone has no accuracy
  for (std::size_t seed = 0; const double accuracy : by_seed(".accuracy_by_seed")) {
    if (coverages[seed++] > 0) measured.push_back(accuracy);
  }
  std::ranges::sort(measured);
  return {name, measured.empty() ? "-" : found.Text(name + ".accuracy", Fixed<4>),
          measured.empty() ? "-" : Fixed<4>(measured.front()) + " to " + Fixed<4>(measured.back()),
          found.Text(name + ".coverage", Fixed<4>), found.Text(name + ".overall", Fixed<4>)};
}

Table PredictorTable(const Found& found) {
  Table table{
      .title = absl::StrCat("Directions of ", found.Text("test_edges"), " one-way edges, from ",
                            found.Text("training_edges"), " others"),
      .header = {"predictor", "accuracy", "range, seeds: " + found.Text("seeds"), "coverage",
                 "overall"},
      .notes = {"Accuracy leaves ties out, coverage is the share that is no tie, and overall "
                "counts a tie as half right.",
                "rank is the paper's method. degree is the baseline: in-degree minus out-degree."}};
  for (const std::string& name : found.findings.GroupsWith("accuracy"))
    table.rows.push_back(PredictorRow(found, name));
  return table;
}

std::string DirectionsText(const Found& found) {
  if (!found.findings.Has("pairs")) return TableText(PredictorTable(found));
  Table table = found.RowTable("Directions of the pairs", "pairs");
  table.notes.insert(table.notes.begin(),
                     "forward: from the first to the second. unknown: not both in the graph.");
  return TableText(table);
}

absl::StatusOr<Found> AskOfPairs(Inquiry& inquiry, const std::string& path) {
  inquiry.question = PairsQuestion();
  ASSIGN_OR_RETURN(NamedGraph input, inquiry.Load(inquiry.graph));
  ASSIGN_OR_RETURN(const std::vector<ListedRow> listed, LoadVertexList(path, 2, input.names));
  inquiry.settings.Set("pairs", VerticesIn(listed));
  ASSIGN_OR_RETURN(Found found, inquiry.Ask(std::move(input)));
  const auto names = [&](std::size_t c) {
    return ColumnOf<std::string>(listed, [&](const ListedRow& row) { return row.names[c]; });
  };
  Rows rows = {{"first", names(0)}, {"second", names(1)}};
  rows.Update(found.findings.Get<Rows>("pairs"));
  found.findings.Set("pairs", std::move(rows));
  return found;
}

}  // namespace

void AddDirectionsAnalysis(CLI::App& analyze) {
  const auto path = std::make_shared<std::string>();
  const auto find = [path](Inquiry& inquiry) {
    return path->empty() ? LoadAndAsk(inquiry) : AskOfPairs(inquiry, *path);
  };
  QuestionCommand command(analyze, DirectionsQuestion(), "Recover hidden edge directions",
                          {find, DirectionsText, {"coverage_by_seed"}});
  CLI::Option* pairs = command->add_option(
      "--pairs", *path, "A file of pairs to orient by the whole graph's hierarchy");
  command.Add<double>("training", "The fraction of one-way edges to train on")->excludes(pairs);
  command.AddCount("seeds", "How many random splits", 1)->excludes(pairs);
  command.AddCount("seed", "Of the first split")->excludes(pairs);
  command->footer(R"(JSON keys:
  seeds, training_edges, test_edges
  agony_rank, rank, greedy_rank and degree, each with accuracy, coverage and overall
  accuracy and coverage, which are those of rank
  with --pairs, only pairs and pairs_in_graph

Examples:
  eulerank analyze directions soc-Epinions1.txt.gz
  eulerank analyze directions follows.csv --pairs friends.csv)");
}

}  // namespace eulerank::cli
