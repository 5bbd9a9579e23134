// A way to solve a component that can be paused, so that several can take turns (race.h).
#pragma once

#include "solve/pd_u/tuning.h"
#include "solve/subgraph.h"

namespace eulerank::pd_u {

// Of one look at every vertex and arc.
inline std::uint64_t WorkOfPass(const Subgraph& graph) {
  return std::uint64_t{2} * graph.edge_count() + kArcsPerVertex * graph.vertex_count();
}

enum class Outcome { kUnfinished, kSolved, kGaveUp };

// It keeps the graph and the tally that it was made with.
class Method {
 public:
  virtual ~Method() = default;

  // Does a little work, seldom more than a pass, and counts it.
  virtual Outcome Advance() = 0;

  // Once, when it is solved.
  virtual SubgraphSolution Result() = 0;

  // One that has a copy of the edges can free the graph's while it runs alone, and give them back.
  virtual void TakeEdges(Subgraph& /*graph*/) const {}
  virtual void ReturnEdges(Subgraph& /*graph*/) const {}
};

}  // namespace eulerank::pd_u
