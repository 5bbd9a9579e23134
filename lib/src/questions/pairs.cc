// Which way the user's own pairs point, by the whole graph's hierarchy.
#include "base/status_macros.h"
#include "eulerank/directions.h"
#include "graph/edge_lookup.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

std::string DirectionWord(const Ranking& ranking, Edge pair) {
  const absl::StatusOr<Direction> direction = Orient(ranking, pair);
  if (!direction.ok()) return "unknown";
  if (*direction == Direction::kTie) return "tie";
  return *direction == Direction::kForward ? "forward" : "backward";
}

absl::StatusOr<Findings> OrientPairs(const Request& request) {
  const Graph& graph = request.subject.graph();
  const std::vector<Edge> pairs = PairsIn<Edge>(request.settings.Get<Vertices>("pairs"));
  request.on_step("ranking the graph");
  ASSIGN_OR_RETURN(const Hierarchy exact, DecomposeFor(request, request.subject));
  ASSIGN_OR_RETURN(const std::optional<Hierarchy> greedy, GreedyFor(request, request.subject));
  const auto words = [&](const Ranking& ranking) {
    return ColumnOf<std::string>(pairs, [&](Edge pair) { return DirectionWord(ranking, pair); });
  };
  Rows rows = {{"agony_rank", words(exact.agony_rank)}, {"rank", words(exact.rank)}};
  if (greedy) rows.Set("greedy_rank", words(greedy->rank));
  const Count joined = std::ranges::count_if(pairs, [&](Edge pair) {
    return pair.source != kUnknownVertex && pair.target != kUnknownVertex &&
           (HasEdge(graph, pair.source, pair.target) || HasEdge(graph, pair.target, pair.source));
  });
  Findings findings = {{"pairs", rows}, {"pairs_in_graph", joined}};
  if (joined > 0) {
    findings.Note("pairs", "Pairs that an edge of the graph already joins: ", joined,
                  ". For those, the result is not a prediction.");
  }
  return findings;
}

}  // namespace

Question PairsQuestion() {
  return {.name = "pairs",
          .takes_weights = true,
          .defaults = {{"pairs", Vertices()}},
          .find = OrientPairs};
}

}  // namespace eulerank
