// A graph without the edges to ignore, and the way back from a cut of it.
#pragma once

#include "eulerank/cut.h"

namespace eulerank::cut {

// `graph` must outlive it.
class Ignoring {
 public:
  Ignoring(const Graph& graph, const std::vector<Edge>& listed);

  // Whether the graph has that edge or self-loop, and it is listed.
  bool LeavesOut(Edge edge) const;

  // Built on the caller's arena.
  absl::StatusOr<Graph> Rest() const;

  // From a cut of Rest(): with the graph's own numbers for the edges, and with what was ignored.
  Cut InWholeGraph(Cut cut) const;

 private:
  const Graph& graph_;
  std::vector<Edge> present_;  // of the listed, sorted
  std::vector<EdgeId> ignored_;
  std::vector<std::size_t> gone_;
};

}  // namespace eulerank::cut
