#include "experiment/analyses.h"

#include <algorithm>
#include <array>

#include "analysis/predictors.h"
#include "base/status_macros.h"
#include "cli/analysis_steps.h"
#include "eulerank/bound.h"
#include "eulerank/directions.h"
#include "eulerank/levels.h"
#include "eulerank/mobility.h"

namespace eulerank::bench {
namespace {

using cli::DecomposeExactAndGreedy, cli::ExactAndGreedy, cli::MatchSnapshotsByName;

double AsCounter(std::uint64_t count) { return static_cast<double>(count); }

// As in the paper, the maximum subgraph is the one that Refine reaches from the greedy one.
absl::Status AnalyzeBound(const NamedGraph& input, const Dataset& /*dataset*/, Record& record) {
  const Graph& graph = input.graph;
  const int threads = record.cell.threads;
  ASSIGN_OR_RETURN(const Hierarchy greedy, Decompose(graph, {Algorithm::kGreedyR, threads}));
  ASSIGN_OR_RETURN(const Hierarchy maximum, Decompose(graph, {Algorithm::kGrUR, threads}));
  ASSIGN_OR_RETURN(const GreedyBound bound, MeasureGreedyBound(graph, greedy, maximum));
  record.counters = {{"eulerian_edges", maximum.eulerian_edges},
                     {"gap", bound.gap},
                     {"cycle_weight", bound.all.positive - bound.all.negative},
                     {"difference_edges", bound.difference_edges},
                     {"w", bound.w},
                     {"max_k", bound.max_k},
                     {"bound", bound.bound},
                     {"cycles", bound.all.cycles},
                     {"violations", bound.all.violations}};
  for (const KCycleTotals& totals : bound.by_k) {
    record.series["cycles"].push_back(AsCounter(totals.cycles));
    record.series["violations"].push_back(AsCounter(totals.violations));
    record.series["positive"].push_back(AsCounter(totals.positive));
    record.series["negative"].push_back(AsCounter(totals.negative));
  }
  return absl::OkStatus();
}

absl::Status AnalyzeLevels(const NamedGraph& input, const Dataset& /*dataset*/, Record& record) {
  const Graph& graph = input.graph;
  ASSIGN_OR_RETURN(const ExactAndGreedy both,
                   DecomposeExactAndGreedy(graph, record.cell.threads, {}, record.max_levels));
  std::map<std::string, Ranking> rankings = {{"rank", both.exact.rank},
                                             {"agony_rank", both.exact.agony_rank}};
  if (both.has_greedy) rankings["greedy_rank"] = both.greedy.rank;
  ASSIGN_OR_RETURN(rankings["random_dag"], RandomDagRank(graph, record.cell.seed));
  ASSIGN_OR_RETURN(rankings["contracted"], ContractedRank(graph));
  for (const auto& [name, ranking] : rankings) {
    ASSIGN_OR_RETURN(const LevelProfile profile, ProfileLevels(graph, ranking));
    record.counters[name + ".score"] = profile.score;
    for (const Level& level : profile.levels) {
      record.series[name + ".vertices"].push_back(AsCounter(level.vertices));
      if (name == "rank")
        record.series[name + ".in_minus_out"].push_back(input.unit.Value(level.mean_in_minus_out));
    }
  }
  return absl::OkStatus();
}

absl::Status AnalyzeMobility(const NamedGraph& /*input*/, const Dataset& dataset, Record& record) {
  std::array<NamedGraph, 2> snapshots;
  std::array<ExactAndGreedy, 2> hierarchies;
  for (std::size_t i = 0; i < 2; ++i) {
    ASSIGN_OR_RETURN(snapshots[i], ReadGraph(dataset.file, dataset.snapshot_options(i)));
    ASSIGN_OR_RETURN(hierarchies[i],
                     DecomposeExactAndGreedy(snapshots[i].graph, record.cell.threads));
  }
  const auto& [before, after] = snapshots;
  if (before.graph.edge_count() == 0 || before.graph.edge_count() == after.graph.edge_count()) {
    return absl::InvalidArgumentError(
        "the cut-offs do not split the edges: check `cutoffs` and `time_column`");
  }
  const std::vector<VertexMatch> matches = MatchSnapshotsByName(before, after);
  record.counters["matched"] = AsCounter(matches.size());
  for (const std::string name : {"agony_rank", "greedy_rank"}) {
    const auto ranking = [&](const ExactAndGreedy& both) {
      return name == "agony_rank" ? both.exact.agony_rank : both.greedy.rank;
    };
    ASSIGN_OR_RETURN(const Mobility mobility,
                     MeasureMobility(before.graph, ranking(hierarchies[0]), after.graph,
                                     ranking(hierarchies[1]), matches));
    record.counters[name + ".moved"] = mobility.moved;
    std::vector<double>& cells = record.series[name + ".matrix"];
    for (const auto& row : mobility.matrix) cells.insert(cells.end(), row.begin(), row.end());
  }
  return absl::OkStatus();
}

absl::Status AnalyzeDirections(const NamedGraph& input, const Dataset& /*dataset*/,
                               Record& record) {
  ASSIGN_OR_RETURN(
      const DirectionTrial trial,
      RecoverDirections(input.graph, {.seed = record.cell.seed, .threads = record.cell.threads}));
  for (const DirectionPredictor& predictor : kDirectionPredictors) {
    const std::string name = predictor.name;
    const DirectionScore& score = trial.*predictor.score;
    record.counters[name + ".accuracy"] = score.accuracy();
    record.counters[name + ".coverage"] = score.coverage();
    record.counters[name + ".overall"] = score.overall();
  }
  return absl::OkStatus();
}

constexpr auto kAnalyses = std::to_array<Analysis>({
    {"bound", false, AnalyzeBound},
    {"levels", true, AnalyzeLevels},
    {"mobility", false, AnalyzeMobility},
    {"directions", true, AnalyzeDirections},
});

}  // namespace

std::vector<std::string> AnalysisNames() {
  std::vector<std::string> names(kAnalyses.size());
  std::ranges::transform(kAnalyses, names.begin(), &Analysis::name);
  return names;
}

const Analysis* FindAnalysis(const std::string& name) {
  const auto* analysis = std::ranges::find(kAnalyses, name, &Analysis::name);
  return analysis == kAnalyses.end() ? nullptr : analysis;
}

}  // namespace eulerank::bench
