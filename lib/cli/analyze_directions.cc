#include <algorithm>
#include <memory>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "analysis/predictors.h"
#include "base/status_macros.h"
#include "cli/analyze.h"
#include "cli/graph_input.h"
#include "eulerank/directions.h"
#include "graph/edge_lookup.h"

namespace eulerank::cli {
namespace {

struct DirectionsArguments {
  DirectionOptions first;
  int seeds = 5;
  std::string pairs;
};

void AddPredictor(const DirectionPredictor& predictor, const std::vector<DirectionTrial>& trials,
                  nlohmann::ordered_json& json, Table& table) {
  const DirectionScore pooled = predictor.Pooled(trials);
  std::vector<double> by_seed;
  std::vector<double> measured;  // a split of ties alone has no accuracy
  for (const DirectionTrial& trial : trials) {
    const DirectionScore& score = trial.*predictor.score;
    by_seed.push_back(score.accuracy());
    if (score.coverage() > 0) measured.push_back(score.accuracy());
  }
  json[predictor.name] = {{"accuracy", pooled.accuracy()},
                          {"coverage", pooled.coverage()},
                          {"overall", pooled.overall()},
                          {"accuracy_by_seed", by_seed}};
  std::ranges::sort(measured);
  table.rows.push_back(
      {predictor.name, measured.empty() ? "-" : absl::StrFormat("%.4f", pooled.accuracy()),
       measured.empty() ? "-" : absl::StrFormat("%.4f to %.4f", measured.front(), measured.back()),
       absl::StrFormat("%.4f", pooled.coverage()), absl::StrFormat("%.4f", pooled.overall())});
}

absl::StatusOr<Findings> TestDirections(const Graph& graph, DirectionOptions options, int seeds,
                                        AnalysisProgress& progress) {
  std::vector<DirectionTrial> trials;
  for (int i = 0; i < seeds; ++i, ++options.seed) {
    progress.StartStep(absl::StrCat("split ", i + 1, " of ", seeds));
    ASSIGN_OR_RETURN(trials.emplace_back(), RecoverDirections(graph, options));
  }
  const DirectionTrial& first = trials.front();
  Findings findings{.json = {{"accuracy", 0},
                             {"coverage", 0},
                             {"seeds", seeds},
                             {"training_edges", first.training_edges},
                             {"test_edges", first.test_edges}}};
  Table table{
      .title = absl::StrCat("Directions of ", first.test_edges, " one-way edges, from ",
                            first.training_edges, " others"),
      .header = {"predictor", "accuracy", absl::StrCat("range, seeds: ", seeds), "coverage",
                 "overall"},
      .notes = {"Accuracy leaves ties out, coverage is the share that is no tie, and overall "
                "counts a tie as half right.",
                "rank is the paper's method. degree is the baseline: in-degree minus out-degree."}};
  for (const auto& predictor : kDirectionPredictors) {
    AddPredictor(predictor, trials, findings.json, table);
  }
  for (const char* key : {"accuracy", "coverage"}) findings.json[key] = findings.json["rank"][key];
  findings.tables.push_back(std::move(table));
  return findings;
}

absl::StatusOr<std::string> DirectionWord(const Ranking& ranking, const ListedRow& row) {
  if (row.vertices.empty()) return "unknown";
  ASSIGN_OR_RETURN(const Direction direction, Orient(ranking, {row.vertices[0], row.vertices[1]}));
  if (direction == Direction::kTie) return "tie";
  return direction == Direction::kForward ? "forward" : "backward";
}

absl::StatusOr<Findings> OrientPairs(const NamedGraph& named, const std::string& path,
                                     const AnalysisInput& input) {
  ASSIGN_OR_RETURN(const std::vector<ListedRow> rows, LoadVertexList(path, 2, named.names));
  ASSIGN_OR_RETURN(const ExactAndGreedy both, RankForAnalysis(input, named.graph, "the graph"));
  Findings findings;
  Table table{.title = "Directions of the pairs",
              .header = {"first", "second", "agony_rank", "rank", "greedy_rank"},
              .notes = {"forward: from the first to the second. unknown: not both in the graph."}};
  for (const ListedRow& row : rows) {
    std::vector<std::string>& cells = table.rows.emplace_back(row.names);
    for (const Ranking* ranking : {&both.exact.agony_rank, &both.exact.rank, &both.greedy.rank}) {
      ASSIGN_OR_RETURN(cells.emplace_back(), DirectionWord(*ranking, row));
    }
    nlohmann::ordered_json& pair = findings.json["pairs"].emplace_back();
    for (std::size_t i = 0; i < cells.size(); ++i) pair[table.header[i]] = cells[i];
  }
  const auto is_joined = [&](const ListedRow& row) {
    return !row.vertices.empty() && (HasEdge(named.graph, row.vertices[0], row.vertices[1]) ||
                                     HasEdge(named.graph, row.vertices[1], row.vertices[0]));
  };
  const auto joined = std::ranges::count_if(rows, is_joined);
  findings.json["pairs_in_graph"] = joined;
  if (joined > 0) {
    table.notes.push_back(absl::StrCat("Pairs that an edge of the graph already joins: ", joined,
                                       ". For those, the result is not a prediction."));
  }
  findings.tables.push_back(std::move(table));
  return findings;
}

absl::StatusOr<Findings> FindDirections(const AnalysisInput& input, DirectionsArguments arguments) {
  ASSIGN_OR_RETURN(const NamedGraph named, LoadForAnalysis(input, input.graph));
  if (!arguments.pairs.empty()) return OrientPairs(named, arguments.pairs, input);
  arguments.first.threads = input.read.threads;
  return TestDirections(named.graph, arguments.first, arguments.seeds, *input.progress);
}

}  // namespace

void AddDirectionsAnalysis(CLI::App& analyze) {
  CLI::App& command = *analyze.add_subcommand("directions", "Recover hidden edge directions");
  const auto arguments = std::make_shared<DirectionsArguments>();
  OnAnalysis(command,
             [=](const AnalysisInput& input) { return FindDirections(input, *arguments); });
  CLI::Option* pairs = command.add_option(
      "--pairs", arguments->pairs, "A file of pairs to orient by the whole graph's hierarchy");
  for (CLI::Option* option : {
           command.add_option("--training", arguments->first.training_fraction,
                              "The fraction of one-way edges to train on"),
           command.add_option("--seeds", arguments->seeds, "How many random splits")
               ->check(WholeNumberFrom(1)),
           AddSeedOption(command, arguments->first.seed, "Of the first split"),
       }) {
    option->excludes(pairs)->capture_default_str();
  }
  command.footer(
      "Examples:\n  eulerank analyze directions soc-Epinions1.txt.gz\n"
      "  eulerank analyze directions follows.csv --pairs friends.csv");
}

}  // namespace eulerank::cli
