// DS-U (the paper's Algorithm 2): cancels negative cycles until no vertex can relax an edge.
#include "solve/paper/find_nc.h"
#include "solve/solvers.h"

namespace eulerank {

SubgraphSolution DsU(const Subgraph& graph, Tally& tally) {
  ResidualGraph residual(graph, tally);
  NegativeCycleFinder finder(residual, std::vector<std::int64_t>(graph.vertex_count(), 0), tally);
  for (bool some_relax = true; some_relax;) {
    some_relax = false;
    tally.Scanned(graph.vertex_count());
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      while (finder.relax(u)) some_relax |= finder.CancelCycleFrom(u);
    }
  }
  return {residual.ReversedEdges()};
}

}  // namespace eulerank
