#include "solve/pd_u/race.h"

#include <algorithm>
#include <utility>

#include "base/parallel.h"
#include "solve/pd_u/tuning.h"

namespace eulerank::pd_u {

std::uint64_t WasteOfRace(const Subgraph& graph, std::size_t losers) {
  return losers * kTurn * UnitOfRace(graph) + WorkOfPass(graph);
}

// What its last step takes beyond this comes off the next turn.
void Race::Runner::RunFor(std::uint64_t work) {
  allowed += work;
  if (outcome == Outcome::kUnfinished && !method) method = start(tally);
  while (outcome == Outcome::kUnfinished && tally.stats.edges_scanned < allowed) {
    outcome = method->Advance();
  }
}

std::optional<SubgraphSolution> Race::RunHeadStart(Starter favourite, std::uint64_t work) {
  Enter(std::move(favourite));
  Runner& runner = runners_.front();
  runner.RunFor(0);
  runner.method->TakeEdges(graph_);
  runner.RunFor(work);
  if (runner.outcome != Outcome::kSolved) runner.method->ReturnEdges(graph_);
  return ResultOfWinner();
}

SubgraphSolution Race::TakeTurns() {
  const std::uint64_t turn = kTurn * UnitOfRace(graph_);
  const std::size_t grain = turn >= kLeastSharedWork ? 1 : runners_.size();
  const std::uint64_t rest = WasteOfRace(graph_, runners_.size() - 1);
  for (std::uint64_t given = 0;; given += turn) {
    ParallelFor(runners_.size(), grain, [&](std::ptrdiff_t i) {
      if (i > 0 || given >= rest) std::next(runners_.begin(), i)->RunFor(turn);
    });
    if (std::optional<SubgraphSolution> found = ResultOfWinner()) return std::move(*found);
  }
}

// Of several in one turn, the first wins.
std::optional<SubgraphSolution> Race::ResultOfWinner() {
  const auto winner = std::ranges::find(runners_, Outcome::kSolved, &Runner::outcome);
  if (winner == runners_.end()) return std::nullopt;
  const std::unique_ptr<Method> method = std::move(winner->method);
  for (Runner& runner : runners_) {
    tally_.Join(runner.tally);
    runner.Retire();
  }
  return method->Result();
}

}  // namespace eulerank::pd_u
