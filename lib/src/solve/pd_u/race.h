// No look can tell which method suits a graph, so they race. The favourite runs alone for a head
// start. Then all take equal turns, side by side, and the first to finish wins. Turns are measured
// in counted work, so neither the winner nor the count depends on the threads.
//
// With k methods, the work is at most the head start plus k times the winner's.
#pragma once

#include <algorithm>
#include <functional>
#include <list>
#include <memory>
#include <optional>

#include "solve/pd_u/method.h"
#include "solve/tally.h"

namespace eulerank::pd_u {

// Makes a method that counts its work in this tally.
using Starter = std::function<std::unique_ptr<Method>(Tally&)>;

// What the head start and a turn are multiples of: the edges. Under a cap a graph is solved whole,
// and its vertices can be more.
inline std::uint64_t UnitOfRace(const Subgraph& graph) {
  return std::max(graph.edge_count(), graph.vertex_count());
}

// The losers finish the winner's last turn, and a step can end past that. So that the bound holds
// all the same, the favourite sits out this much after its head start.
std::uint64_t WasteOfRace(const Subgraph& graph, std::size_t losers);

class Race {
 public:
  Race(Subgraph& graph, Tally& tally) : graph_(graph), tally_(tally) {}

  // Comes first. Nothing if the favourite needs more work than that.
  std::optional<SubgraphSolution> RunHeadStart(Starter favourite, std::uint64_t work);

  void RetireFavourite() { runners_.front().Retire(); }
  void Enter(Starter rival) { runners_.emplace_back(std::move(rival), tally_); }

  // One of the methods must be of a kind that never gives up.
  SubgraphSolution TakeTurns();

 private:
  // A method with a tally of its own. It takes no memory before its first turn.
  struct Runner {
    Runner(Starter starter, const Tally& parent)
        : start(std::move(starter)), tally(parent.Branch()) {}

    void RunFor(std::uint64_t work);
    void Retire() {
      outcome = Outcome::kGaveUp;
      method.reset();
    }

    Starter start;
    Tally tally;
    std::unique_ptr<Method> method;
    std::uint64_t allowed = 0;
    Outcome outcome = Outcome::kUnfinished;
  };

  std::optional<SubgraphSolution> ResultOfWinner();

  Subgraph& graph_;
  Tally& tally_;
  std::list<Runner> runners_;  // a method refers to its runner's tally
};

}  // namespace eulerank::pd_u
