#include "eulerank/directions.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "analysis/order.h"
#include "base/arena.h"
#include "base/random.h"
#include "base/status_macros.h"
#include "graph/edge_lookup.h"

namespace eulerank {
namespace {

double RatioOrZero(std::uint64_t part, std::uint64_t whole) {
  return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

// Each pair once, however many parallel edges it has.
std::vector<Edge> OneWayEdges(const Graph& graph) {
  std::vector<Edge> edges;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.successors(u)) {
      const bool repeat = !edges.empty() && edges.back() == Edge{u, v};
      if (!repeat && !HasEdge(graph, v, u)) edges.push_back({u, v});
    }
  }
  return edges;
}

template <typename Height>
DirectionScore ScoreDirections(absl::Span<const Edge> test, Height height) {
  DirectionScore score;
  for (const auto [source, target] : test) {
    score.right += height(source) < height(target);
    score.wrong += height(source) > height(target);
  }
  score.ties = test.size() - score.right - score.wrong;
  return score;
}

absl::StatusOr<DirectionTrial> TrainAndTest(const Graph& training, absl::Span<const Edge> test,
                                            int threads) {
  ASSIGN_OR_RETURN(const Hierarchy exact, Decompose(training, {.threads = threads}));
  ASSIGN_OR_RETURN(const Hierarchy greedy,
                   Decompose(training, {.algorithm = Algorithm::kGreedyR, .threads = threads}));
  const std::vector<Standing> standing = Standings(training, exact.rank);
  return DirectionTrial{
      .training_edges = training.edge_count(),
      .test_edges = test.size(),
      .rank = ScoreDirections(test, [&](Vertex v) { return exact.rank[v]; }),
      .agony_rank = ScoreDirections(test, [&](Vertex v) { return exact.agony_rank[v]; }),
      .greedy_rank = ScoreDirections(test, [&](Vertex v) { return greedy.rank[v]; }),
      .degree = ScoreDirections(test, [&](Vertex v) { return standing[v].in_minus_out; })};
}

}  // namespace

absl::StatusOr<Direction> Orient(const Ranking& ranking, Edge pair) {
  RETURN_IF_ERROR(CheckVerticesExist(ranking.size(), {pair.source, pair.target}));
  if (ranking[pair.source] == ranking[pair.target]) return Direction::kTie;
  return ranking[pair.source] < ranking[pair.target] ? Direction::kForward : Direction::kBackward;
}

double DirectionScore::accuracy() const { return RatioOrZero(right, right + wrong); }

double DirectionScore::coverage() const { return RatioOrZero(right + wrong, right + wrong + ties); }

double DirectionScore::overall() const {
  return RatioOrZero(2 * right + ties, 2 * (right + wrong + ties));
}

absl::StatusOr<DirectionTrial> RecoverDirections(const Graph& graph,
                                                 const DirectionOptions& options) {
  if (graph.weighted()) return absl::InvalidArgumentError("recovering directions takes no weights");
  const double fraction = options.training_fraction;
  const bool is_proper = fraction > 0 && fraction < 1;
  if (!is_proper) {
    return absl::InvalidArgumentError(
        absl::StrCat("the training fraction must be between 0 and 1, not ", fraction));
  }
  return RunInArena(options.threads, [&]() -> absl::StatusOr<DirectionTrial> {
    std::vector<Edge> edges = OneWayEdges(graph);
    const std::size_t cut = std::llround(fraction * static_cast<double>(edges.size()));
    if (cut == 0 || cut == edges.size()) {
      return absl::InvalidArgumentError(
          absl::StrCat("the graph has ", edges.size(),
                       " edges without a reverse: too few to train on ", fraction, " and test"));
    }
    Random(options.seed).Shuffle(edges);
    const absl::Span<const Edge> shuffled = edges;
    ASSIGN_OR_RETURN(
        const Graph training,
        Graph::FromEdges(graph.vertex_count(), shuffled.first(cut), {.threads = options.threads}));
    return TrainAndTest(training, shuffled.subspan(cut), options.threads);
  });
}

}  // namespace eulerank
