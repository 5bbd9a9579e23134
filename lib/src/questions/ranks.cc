// How sure each vertex's place is.
#include <numeric>

#include "base/counted.h"
#include "base/status_macros.h"
#include "graph/weights.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

// From the highest standing down.
Rows RankRows(const std::vector<RankRange>& ranges, bool resampled) {
  std::vector<Vertex> order(ranges.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](Vertex v) { return ranges[v].standing; });
  const auto sorted = ColumnOf<RankRange>(order, [&](Vertex v) { return ranges[v]; });
  Rows rows = {{"vertex", ColumnOf<VertexNumber>(order, std::identity())},
               {"level", ColumnOf<Count>(sorted, &RankRange::level)},
               {"highest_level", ColumnOf<Count>(sorted, &RankRange::highest_level)},
               {"standing", ColumnOf<double>(sorted, &RankRange::standing)}};
  if (!resampled) return rows;
  rows.Set("low", ColumnOf<double>(sorted, &RankRange::low));
  rows.Set("high", ColumnOf<double>(sorted, &RankRange::high));
  return rows;
}

void NoteResamples(const Graph& graph, Count resamples, Findings& findings) {
  findings.Note(
      "ranks", "low to high is a 90% range of the standing, from ", Counted(resamples, "resample"),
      graph.weighted() ? ". The weights are taken for counts of " : ". The edges are taken for ",
      Counted(TotalWeight(graph), "independent game"),
      ". The range of a vertex with few games is too narrow.");
  if (resamples < 100)
    findings.Note("ranks", "With so few resamples the ranges are rough: take 200 or more.");
  if (!graph.weighted() && graph.repeats_merged() > 0) {
    findings.Note("ranks", "Repeated rows were merged. If each is a game, pass ",
                  Option::On("keep_repeats"), ".");
  }
}

absl::StatusOr<Findings> FindRanks(const Request& request) {
  const Graph& graph = request.subject.graph();
  const WeightUnit& unit = request.subject.input->unit;
  const Count resamples = request.settings.Get<Count>("resamples");
  if (resamples > 0 && (unit.decimals != 0 || unit.agony_error != 0)) {
    return absl::InvalidArgumentError(
        "only whole numbers that count games can be resampled, and these weights have decimals. "
        "Give the counts that they came from, or do without resamples");
  }
  const TrialOptions options = StartTrials(request, resamples, "resamples");
  ASSIGN_OR_RETURN(const std::vector<RankRange> ranges, FindRankRanges(graph, resamples, options));
  Findings findings = {{"resamples", resamples}, {"seed", options.seed}};
  findings.Set("ranks", RankRows(ranges, resamples > 0));
  if (resamples > 0) NoteResamples(graph, resamples, findings);
  return findings;
}

}  // namespace

Question RanksQuestion() {
  return {.name = "ranks",
          .takes_weights = true,
          .takes_cap = true,
          .defaults = {{"resamples", Count{0}}, {"seed", Count{1}}},
          .find = FindRanks};
}

}  // namespace eulerank
